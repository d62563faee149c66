/** What goes into a study and what comes out: scenarios, a case packed to travel, and outcomes. */
@NullMarked
package org.ihps.io.study;

import org.jspecify.annotations.NullMarked;
