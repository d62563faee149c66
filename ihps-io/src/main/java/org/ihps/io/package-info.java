/** Reads cases from files. */
@NullMarked
package org.ihps.io;

import org.jspecify.annotations.NullMarked;
