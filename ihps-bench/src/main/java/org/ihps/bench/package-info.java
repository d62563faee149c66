/** Generated cases and the benchmarks that run on them. Not API. */
@NullMarked
package org.ihps.bench;

import org.jspecify.annotations.NullMarked;
