/**
 * The solver port: sparse problems, what a solver returns, how its answer is checked, and how
 * plugins are found.
 */
@NullMarked
package org.ihps.solver;

import org.jspecify.annotations.NullMarked;
