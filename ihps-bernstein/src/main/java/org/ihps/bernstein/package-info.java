/** Bernstein polynomials, the time grid, and continuous trajectories on it. */
@NullMarked
package org.ihps.bernstein;

import org.jspecify.annotations.NullMarked;
