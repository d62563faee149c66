/**
 * The case readers. Not API. Each file format becomes one tree of values that remember their place;
 * overrides change that tree, and the binders turn it into the domain's records.
 */
@NullMarked
package org.ihps.io.internal;

import org.jspecify.annotations.NullMarked;
