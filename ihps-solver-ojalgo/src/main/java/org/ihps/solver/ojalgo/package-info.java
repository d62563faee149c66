/** The default solver: a primal-dual interior-point method on a supernodal LDLᵀ factorisation. */
@NullMarked
package org.ihps.solver.ojalgo;

import org.jspecify.annotations.NullMarked;
