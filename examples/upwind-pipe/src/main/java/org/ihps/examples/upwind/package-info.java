/** A pipe model that IHPS finds on its classpath. */
@NullMarked
package org.ihps.examples.upwind;

import org.jspecify.annotations.NullMarked;
