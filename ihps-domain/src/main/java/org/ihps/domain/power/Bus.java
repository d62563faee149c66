package org.ihps.domain.power;

import org.ihps.domain.Series;

/**
 * A node of the grid.
 *
 * @param id its name
 * @param loadMw what is drawn there
 */
public record Bus(String id, Series loadMw) {}
