package org.ihps.domain.heat;

import java.util.Map;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.internal.Maps;

/**
 * One network's side of a plan, by id. Pipes and nodes that no water ever passes are left out.
 *
 * @param network the network's id
 * @param sources the sources' schedules
 * @param loads the loads' schedules
 * @param nodes the nodes' states
 * @param pipes the pipes' states
 * @param shedMw the demand that is cut, from all loads in proportion to theirs
 */
public record HeatPlan(
    String network,
    Map<String, SourceSchedule> sources,
    Map<String, LoadSchedule> loads,
    Map<String, NodeState> nodes,
    Map<String, PipeState> pipes,
    Trajectory shedMw) {
  /** Copies the maps, keeping their order. */
  public HeatPlan {
    sources = Maps.orderedCopy(sources);
    loads = Maps.orderedCopy(loads);
    nodes = Maps.orderedCopy(nodes);
    pipes = Maps.orderedCopy(pipes);
  }

  /**
   * What a source does.
   *
   * @param heatMw the heat fed in
   * @param flowKgS the flow through it
   * @param supplyC the temperature sent out
   * @param returnC the temperature coming back
   * @param pumpMw its pump's power
   * @param heatCorrectionMw the part of the heat that a replay added to flow × temperature rise
   */
  public record SourceSchedule(
      Trajectory heatMw,
      Trajectory flowKgS,
      Trajectory supplyC,
      Trajectory returnC,
      Trajectory pumpMw,
      Trajectory heatCorrectionMw) {}

  /**
   * What a load gets. One that never has demand has no flow, and ambient temperatures.
   *
   * @param flowKgS the flow through it
   * @param supplyC the temperature arriving
   * @param returnC the temperature leaving
   */
  public record LoadSchedule(Trajectory flowKgS, Trajectory supplyC, Trajectory returnC) {}

  /**
   * The mixed water at a node.
   *
   * @param supplyC on the supply side
   * @param returnC on the return side
   * @param pressureDifferencePa supply minus return pressure
   */
  public record NodeState(
      Trajectory supplyC, Trajectory returnC, Trajectory pressureDifferencePa) {}

  /**
   * The water in a pipe pair.
   *
   * @param upstream the node that the supply water comes from
   * @param downstream the node that it goes to
   * @param elements how many elements describe each pipe
   * @param flowKgS the flow in each pipe
   * @param supplyOutletC the temperature reaching the downstream node
   * @param returnOutletC the temperature reaching the upstream node
   */
  public record PipeState(
      String upstream,
      String downstream,
      int elements,
      Trajectory flowKgS,
      Trajectory supplyOutletC,
      Trajectory returnOutletC) {}
}
