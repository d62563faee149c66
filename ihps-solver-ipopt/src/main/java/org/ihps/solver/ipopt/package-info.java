/** The solver plugin {@code ipopt}, which calls the system's Ipopt through its C interface. */
@NullMarked
package org.ihps.solver.ipopt;

import org.jspecify.annotations.NullMarked;
