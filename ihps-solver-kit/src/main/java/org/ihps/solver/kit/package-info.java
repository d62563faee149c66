/** The contract that every solver plugin must meet, as tests to inherit. */
@NullMarked
package org.ihps.solver.kit;

import org.jspecify.annotations.NullMarked;
