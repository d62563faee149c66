/**
 * The HTML pages. A class here samples what a section shows; the script of the same name, among the
 * resources, draws it.
 */
@NullMarked
package org.ihps.io.report;

import org.jspecify.annotations.NullMarked;
