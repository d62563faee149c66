/** The Gurobi plugin. Gurobi itself is not bundled. */
@NullMarked
package org.ihps.solver.gurobi;

import org.jspecify.annotations.NullMarked;
