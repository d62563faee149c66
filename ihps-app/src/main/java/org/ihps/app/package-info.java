/** The way in for programs that embed IHPS: a facade, and a Guice module that provides it. */
@NullMarked
package org.ihps.app;

import org.jspecify.annotations.NullMarked;
