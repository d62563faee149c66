/** The CPLEX plugin. It binds to Concert at run time. */
@NullMarked
package org.ihps.solver.cplex;

import org.jspecify.annotations.NullMarked;
