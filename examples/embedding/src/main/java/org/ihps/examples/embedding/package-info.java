/** Three ways to solve a case from your own program. */
@NullMarked
package org.ihps.examples.embedding;

import org.jspecify.annotations.NullMarked;
