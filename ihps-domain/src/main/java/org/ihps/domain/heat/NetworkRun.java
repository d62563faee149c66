package org.ihps.domain.heat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ihps.bernstein.TimeGrid;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.PipeResolution;

/**
 * One network over the horizon, for a {@link NetworkThermalModel}. Nodes mix what enters them by
 * mass, and a load cools its water by demand / (c × flow), each coefficient by coefficient.
 *
 * @param network the network, without idle branches
 * @param resolution what the case asks for
 * @param ambientC the temperature around the pipes
 * @param pipes the pipe pairs, each after all whose supply water reaches it
 * @param sources in the network's order
 * @param loads in the network's order
 */
public record NetworkRun(
    HeatNetwork network,
    PipeResolution resolution,
    Trajectory ambientC,
    List<Pair> pipes,
    List<Feed> sources,
    List<Draw> loads) {
  /** Copies the lists. */
  public NetworkRun {
    pipes = List.copyOf(pipes);
    sources = List.copyOf(sources);
    loads = List.copyOf(loads);
  }

  /** The grid of all trajectories. */
  public TimeGrid time() {
    return ambientC.grid();
  }

  /**
   * A pipe pair in use.
   *
   * @param pipe its data
   * @param upstream the node that its supply water comes from
   * @param downstream the node that it goes to
   * @param elements the number of elements that the case or the fidelity asks for
   * @param flowKgS its flow, never negative
   * @param supplyStartC the supply pipe's temperature at time zero, from its inlet at 0 to its
   *     outlet at 1
   * @param returnStartC the same for the return pipe
   */
  public record Pair(
      Pipe pipe,
      String upstream,
      String downstream,
      int elements,
      Trajectory flowKgS,
      DoubleUnaryOperator supplyStartC,
      DoubleUnaryOperator returnStartC) {}

  /**
   * A source in use.
   *
   * @param source its data
   * @param flowKgS its flow
   * @param supplyC the temperature that it sends out
   */
  public record Feed(HeatSource source, Trajectory flowKgS, Trajectory supplyC) {}

  /**
   * A load in use.
   *
   * @param load its data
   * @param flowKgS its flow, always positive
   * @param demandMw its demand
   */
  public record Draw(HeatLoad load, Trajectory flowKgS, Trajectory demandMw) {}
}
