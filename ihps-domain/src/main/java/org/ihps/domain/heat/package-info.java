/** What a heat operator owns and keeps to itself: its network, and the port for pipe models. */
@NullMarked
package org.ihps.domain.heat;

import org.jspecify.annotations.NullMarked;
