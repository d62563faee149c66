/**
 * Algorithms on top of the solver port that the modules of IHPS share. Not API: they may change in
 * any release.
 */
@NullMarked
package org.ihps.solver.internal;

import org.jspecify.annotations.NullMarked;
