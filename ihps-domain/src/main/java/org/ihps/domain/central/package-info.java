/**
 * The port of the centralized methods, through which a heat model adds its own equations to one
 * nonlinear program.
 */
@NullMarked
package org.ihps.domain.central;

import org.jspecify.annotations.NullMarked;
