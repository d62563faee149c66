/** A dispatch case, the options of a run, and the small values that both sides share. */
@NullMarked
package org.ihps.domain;

import org.jspecify.annotations.NullMarked;
