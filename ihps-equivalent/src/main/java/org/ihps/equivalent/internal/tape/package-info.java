/**
 * Records a sweep over the network as a graph of linear maps, and differentiates it forwards or
 * backwards. Not API.
 */
@NullMarked
package org.ihps.equivalent.internal.tape;

import org.jspecify.annotations.NullMarked;
