/** What a run returns: the plan, how it was reached, and how it stood up to its checks. */
@NullMarked
package org.ihps.domain.result;

import org.jspecify.annotations.NullMarked;
