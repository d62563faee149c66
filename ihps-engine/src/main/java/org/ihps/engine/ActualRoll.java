package org.ihps.engine;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ihps.domain.CarriedState;
import org.ihps.domain.DispatchCase;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.Mode;
import org.ihps.domain.heat.NetworkState;
import org.ihps.domain.result.ActualWindow;
import org.ihps.domain.result.Plan;
import org.ihps.domain.result.Realised;
import org.ihps.domain.result.Reality;
import org.ihps.domain.result.Window;
import org.ihps.domain.support.Maps;
import org.ihps.domain.support.Text;
import org.ihps.engine.internal.solve.CaseSeries;
import org.ihps.engine.internal.window.ActualFit;
import org.ihps.engine.internal.window.CarryOut;
import org.ihps.engine.internal.window.Outlook;
import org.ihps.engine.internal.window.Windows;
import org.ihps.engine.roll.RollSpan;

/**
 * A rolling run that plans on one case and carries each plan out on another. A baseline runs beside
 * it, with the same planner, forecasts and rule, but with the supply temperature held or on the
 * heating curve. Each of the two goes on from its own actual state.
 */
public final class ActualRoll {
  private final Engine engine;
  private final RollSpan span;
  private final Reality reality;

  /**
   * The run of a span.
   *
   * @throws InvalidCaseException if the actual case is not the same plant, or its series are too
   *     short
   */
  public ActualRoll(Engine engine, RollSpan span, Reality reality) {
    this.engine = engine;
    this.span = span;
    this.reality = reality;
    ActualFit.check(span.dispatchCase(), reality.actual());
    CaseSeries.requireNoGap(reality.actual(), OptionalDouble.of(span.hourAfter(Integer.MAX_VALUE)));
    double endHour = CaseSeries.endHour(reality.actual());
    if (endHour < span.hourAfter(Integer.MAX_VALUE) - 1e-9) {
      throw new InvalidCaseException(
          "The run goes on to hour %s, but a series of the actual case ends at hour %s; give longer series, or a shorter span"
              .formatted(Text.number(span.hourAfter(Integer.MAX_VALUE)), Text.number(endHour)));
    }
  }

  /**
   * Plans and carries out the window of a number, from 1. For the first, both states are the span's
   * start.
   *
   * @param state the actual state that the window before left
   * @param baseline the baseline's; empty after the first window if the baseline has ended
   */
  public ActualWindow window(
      int number, Optional<CarriedState> state, Optional<CarriedState> baseline) {
    DispatchCase known = known(number);
    Window planned =
        engine.window(
            span,
            number,
            known.withNetworks(network -> Outlook.withMargin(network, reality.marginK())),
            span.options(),
            state);
    Optional<ActualWindow.Outcome> outcome = carryOut(planned, state);
    if (outcome.isEmpty() || (number > 1 && baseline.isEmpty())) {
      return new ActualWindow(planned, outcome, Optional.empty());
    }
    Map<String, Double> startC = new HashMap<>();
    planned
        .result()
        .plan()
        .orElseThrow()
        .heat()
        .forEach(
            heat -> heat.sources().forEach((id, source) -> startC.put(id, source.supplyC().at(0))));
    Window led =
        engine.window(
            span,
            number,
            known.withNetworks(network -> Outlook.forBaseline(network, startC)),
            span.options().withMode(Mode.VF_CT),
            baseline);
    return new ActualWindow(planned, outcome, carryOut(led, baseline));
  }

  private DispatchCase known(int number) {
    DispatchCase whole = span.dispatchCase();
    if (!reality.forecastsFromYesterday()) {
      return whole;
    }
    double hours =
        Math.max(whole.time().hours(), span.stepHours(number) + span.lookAheadHours(number));
    return whole.withNetworks(
        network ->
            Outlook.asYesterday(
                network, span.hourAfter(number - 1), hours, whole.time().intervalHours()));
  }

  private Optional<ActualWindow.Outcome> carryOut(Window window, Optional<CarriedState> state) {
    return window
        .next()
        .map(
            expected -> {
              DispatchCase planned = window.result().study();
              Plan plan = window.result().plan().orElseThrow();
              Realised realised =
                  engine.carryOut(
                      Windows.asItIs(
                          reality.actual(), state, planned.time(), planned.time().hours()),
                      plan,
                      CarryOut.bidsOf(planned.grid(), plan.power()),
                      span.options(),
                      reality.unmetPerMwh());
              Map<String, NetworkState> networks = new LinkedHashMap<>();
              // The rest of the plan stays the next one's first guess.
              expected
                  .networks()
                  .forEach(
                      (id, guess) ->
                          networks.put(
                              id,
                              new NetworkState(
                                      guess.loadFlowsKgS(),
                                      guess.sources(),
                                      Maps.at(realised.water(), id))
                                  .asMeasured()));
              return new ActualWindow.Outcome(
                  realised, new CarriedState(expected.hour(), realised.assets(), networks));
            });
  }
}
