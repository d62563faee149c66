/**
 * Follows the water exactly, along its characteristics. It shares the network's tree with the
 * optimiser, and no discretisation. Not API.
 */
@NullMarked
package org.ihps.equivalent.internal.replay;

import org.jspecify.annotations.NullMarked;
