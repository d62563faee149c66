package org.ihps.domain.result;

import java.util.OptionalDouble;

/**
 * The same case with fixed source temperatures and flows that follow the demand, so that the pipes
 * store nothing on purpose. The difference to a plan is the value of the pipes.
 *
 * @param verdict whether it has a plan
 * @param cost its cost, if so
 * @param curtailmentMwh its curtailment, if so
 */
public record HeatLed(Verdict verdict, OptionalDouble cost, OptionalDouble curtailmentMwh) {}
