/** The built-in pipe models. */
@NullMarked
package org.ihps.equivalent.pipe;

import org.jspecify.annotations.NullMarked;
