/** What the power operator owns: buses, lines and the assets that it dispatches. */
@NullMarked
package org.ihps.domain.power;

import org.jspecify.annotations.NullMarked;
