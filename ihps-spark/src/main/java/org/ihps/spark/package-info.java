/** Runs a study on Apache Spark. */
@NullMarked
package org.ihps.spark;

import org.jspecify.annotations.NullMarked;
