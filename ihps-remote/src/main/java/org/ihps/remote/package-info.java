/** The port between the power side and a heat operator, over HTTP: a server and a client. */
@NullMarked
package org.ihps.remote;

import org.jspecify.annotations.NullMarked;
