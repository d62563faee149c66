/** The built-in accelerator of the alternating methods. */
@NullMarked
package org.ihps.coordination;

import org.jspecify.annotations.NullMarked;
