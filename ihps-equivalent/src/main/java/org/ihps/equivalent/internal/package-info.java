/** The heat operator for a tree of pipes. Not API. */
@NullMarked
package org.ihps.equivalent.internal;

import org.jspecify.annotations.NullMarked;
