/** The methods by which the power side and the heat operators reach a plan. Not API. */
@NullMarked
package org.ihps.coordination.internal;

import org.jspecify.annotations.NullMarked;
