package org.ihps.engine.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ihps.coordination.Coordinator;
import org.ihps.coordination.Outcome;
import org.ihps.domain.InvalidCaseException;
import org.ihps.domain.Mode;
import org.ihps.domain.central.CentralizedHeat;
import org.ihps.domain.heat.HeatNetwork;
import org.ihps.domain.support.Text;

/** The five methods: a way of coordinating, and for the node methods their own pipe model. */
public enum Method {
  BGEP_T,
  BGEP_D,
  BGM_C,
  NMSE_D,
  NM_C;

  /** The method of that label. */
  public static Method named(String name) {
    return Arrays.stream(values())
        .filter(method -> method.label().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidCaseException(
                    "There is no method named "
                        + name
                        + "; there are: "
                        + Text.list(Arrays.stream(values()).map(Method::label).toList())));
  }

  /** The name that users choose it by. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The name of the heat model to use, where the case asks for {@code chosen}. */
  String heatModel(String chosen) {
    return this == NMSE_D || this == NM_C ? "node" : chosen;
  }

  /** Whether the two sides only exchange boundary quantities. */
  public boolean isDecentralized() {
    return this != BGM_C && this != NM_C;
  }

  /** Refuses a method that remote operators cannot take part in. */
  public void requireDecentralized() {
    if (!isDecentralized()) {
      throw new InvalidCaseException(
          label()
              + " needs the whole model of each network, which a remote operator keeps to itself; use bgep-t, bgep-d or nmse-d");
    }
  }

  /** Refuses further starts where they cannot be made. */
  void requireStarts(int starts, boolean remote) {
    if (starts > 1 && (this != BGEP_T || remote)) {
      throw new InvalidCaseException(
          (remote ? "A remote network" : "Method " + label())
              + " cannot make "
              + starts
              + " starts; only bgep-t can, with networks of its own case");
    }
  }

  /** Refuses a network whose valves this method, or the mode, cannot follow. */
  public void requireHandles(HeatNetwork network, Mode mode) {
    if (network.hasSubstations() && !mode.variesFlow()) {
      throw new InvalidCaseException(
          "Mode %s holds every flow constant, but in network %s the substations' valves set the flows; use vf-vt or vf-ct"
              .formatted(mode.label(), network.id()));
    }
    if (network.hasSubstations() && (this == BGEP_D || this == NMSE_D)) {
      throw new InvalidCaseException(
          "Method %s plans temperatures at fixed flows, but in network %s the substations' valves answer every change of temperature; use bgep-t"
              .formatted(label(), network.id()));
    }
  }

  /** {@code operators} have their models open; only a centralized method needs them. */
  Outcome run(Coordinator coordinator, List<? extends CentralizedHeat> operators) {
    return switch (this) {
      case BGEP_T -> coordinator.tangent();
      case BGEP_D, NMSE_D -> coordinator.alternating();
      case BGM_C, NM_C -> coordinator.centralized(operators);
    };
  }
}
