/**
 * The only port between the power side and a heat operator. Its messages hold boundary quantities
 * and anonymous rows, never a network's topology or state.
 */
@NullMarked
package org.ihps.domain.boundary;

import org.jspecify.annotations.NullMarked;
