/** Solves many scenarios of one case, here or wherever an executor sends them. */
@NullMarked
package org.ihps.app.study;

import org.jspecify.annotations.NullMarked;
