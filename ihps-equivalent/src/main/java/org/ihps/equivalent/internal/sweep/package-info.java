/**
 * The network's equations, solved by one sweep down the supply side and back up the return side.
 * Not API.
 */
@NullMarked
package org.ihps.equivalent.internal.sweep;

import org.jspecify.annotations.NullMarked;
