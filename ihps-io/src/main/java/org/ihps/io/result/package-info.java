/** Writes a result: summary.json, trajectories.csv, report.html, and a short text for people. */
@NullMarked
package org.ihps.io.result;

import org.jspecify.annotations.NullMarked;
