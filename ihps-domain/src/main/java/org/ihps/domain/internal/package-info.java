/** Helpers shared by the modules of IHPS. Not API: they may change in any release. */
@NullMarked
package org.ihps.domain.internal;

import org.jspecify.annotations.NullMarked;
