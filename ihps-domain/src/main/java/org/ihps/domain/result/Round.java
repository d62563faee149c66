package org.ihps.domain.result;

import java.util.Optional;
import org.ihps.domain.boundary.ClosureGap;

/**
 * One exchange between the power side and the heat operators.
 *
 * @param stage 1 while no feasible plan is in sight, then 2
 * @param number its number within the stage, from 1
 * @param cost the cost of the power side's schedule
 * @param violation how far the heat networks are from carrying that schedule, in kelvin or the like
 * @param restarted whether a predicted input failed and the round began again, or it is the first
 *     of a further start
 * @param closureGap the heat operators' closure gap, where the method computes it each round
 */
public record Round(
    int stage,
    int number,
    double cost,
    double violation,
    boolean restarted,
    Optional<ClosureGap> closureGap) {}
