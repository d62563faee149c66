/** The tests that every heat model must pass. A plugin's whole test is a subclass of a contract. */
@NullMarked
package org.ihps.model.kit;

import org.jspecify.annotations.NullMarked;
