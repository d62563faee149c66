/** The power operator's model: assets, balance, reserve and lines. Not API. */
@NullMarked
package org.ihps.coordination.internal.power;

import org.jspecify.annotations.NullMarked;
