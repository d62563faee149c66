package org.ihps.domain.builder;

import java.util.Optional;
import java.util.function.Supplier;
import org.ihps.domain.Range;
import org.ihps.domain.heat.HeatNode;
import org.ihps.domain.heat.Position;
import org.jspecify.annotations.Nullable;

/** A junction of a heat network. A band that is left out is the network's. */
public final class NodeAdder extends Adder {
  private @Nullable Range supplyC;
  private @Nullable Range returnC;

  /** Made when the node is added, so that a refusal names the node. */
  private Supplier<Optional<Position>> position = Optional::empty;

  private double heightM;
  private Optional<Range> pressurePa = Optional.empty();

  private final NetworkBuilder network;

  NodeAdder(NetworkBuilder network, String id) {
    super(network.owner, "Node", id);
    this.network = network;
    supplyC = network.settings.supplyC();
    returnC = network.settings.returnC();
  }

  /** The temperatures allowed on the supply side. */
  public NodeAdder supplyC(double min, double max) {
    supplyC = range("supplyC", min, max, -50, 250);
    return this;
  }

  /** The temperatures allowed on the return side. */
  public NodeAdder returnC(double min, double max) {
    returnC = range("returnC", min, max, -50, 250);
    return this;
  }

  /** Where it lies on a plane map, in metres east and north. */
  public NodeAdder at(double eastM, double northM) {
    position = () -> Optional.of(new Position(eastM, northM, false));
    return this;
  }

  /** Where it lies on the earth, in degrees. */
  public NodeAdder atDegrees(double longitude, double latitude) {
    position = () -> Optional.of(new Position(longitude, latitude, true));
    return this;
  }

  /** Its height; 0 by default. */
  public NodeAdder heightM(double value) {
    heightM = within("heightM", value, -9000, 9000);
    return this;
  }

  /** The pressures allowed in supply and return, above that of the air; any by default. */
  public NodeAdder pressureBar(double min, double max) {
    Range bar = range("pressureBar", min, max, 0, UNLIMITED);
    pressurePa = Optional.of(new Range(bar.min() * PA_PER_BAR, bar.max() * PA_PER_BAR));
    return this;
  }

  /** Checks the node and adds it to the network. */
  public void add() {
    network.nodes.put(
        id,
        checked(
            network.nodes.keySet(),
            () ->
                new HeatNode(
                    id,
                    required("supplyC", supplyC),
                    required("returnC", returnC),
                    position.get(),
                    heightM,
                    pressurePa)));
  }
}
