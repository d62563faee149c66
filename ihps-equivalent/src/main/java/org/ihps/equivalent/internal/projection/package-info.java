/** The projection of a network onto its boundary, and the heat operator's subproblem. Not API. */
@NullMarked
package org.ihps.equivalent.internal.projection;

import org.jspecify.annotations.NullMarked;
