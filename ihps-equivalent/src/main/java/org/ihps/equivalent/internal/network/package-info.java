/** A heat network made ready for computing: its tree, nominal flows and starting state. Not API. */
@NullMarked
package org.ihps.equivalent.internal.network;

import org.jspecify.annotations.NullMarked;
