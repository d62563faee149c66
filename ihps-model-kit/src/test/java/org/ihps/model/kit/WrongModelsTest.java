package org.ihps.model.kit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.ihps.bernstein.Trajectory;
import org.ihps.domain.heat.NetworkRun;
import org.ihps.domain.heat.NetworkThermalModel;
import org.ihps.domain.heat.PipeModel;
import org.ihps.domain.heat.PipeResponse;
import org.ihps.domain.heat.PipeRun;
import org.junit.jupiter.api.Test;

/** Each check rejects the mistake that it is there for. */
class WrongModelsTest {
  private record AnyPipe(String name, Function<PipeRun, PipeResponse> law) implements PipeModel {
    @Override
    public PipeResponse respond(PipeRun run) {
      return law.apply(run);
    }
  }

  private record AnyNetwork(String name, Function<NetworkRun, Map<String, Outlets>> law)
      implements NetworkThermalModel {
    @Override
    public Map<String, Outlets> respond(NetworkRun run) {
      return law.apply(run);
    }
  }

  private static PipeModelContract pipe(Function<PipeRun, PipeResponse> law) {
    return new PipeModelContract() {
      @Override
      protected PipeModel model() {
        return new AnyPipe("wrong", law);
      }
    };
  }

  private static NetworkThermalModelContract network(
      Function<NetworkRun, Map<String, NetworkThermalModel.Outlets>> law) {
    return new NetworkThermalModelContract() {
      @Override
      protected NetworkThermalModel model() {
        return new AnyNetwork("wrong", law);
      }
    };
  }

  private static void rejects(Runnable check, String message) {
    assertThatThrownBy(check::run).isInstanceOf(AssertionError.class).hasMessageContaining(message);
  }

  private static PipeResponse scaled(PipeRun run, double mass, double cooling) {
    return Tanks.respond(
        new PipeRun(
            mass * run.thermalMassKg(),
            cooling * run.coolingPerSecond(),
            run.degree(),
            run.elements(),
            run.startC(),
            run.flowKgS(),
            run.inletC(),
            run.ambientC()));
  }

  private static PipeResponse withFlow(PipeRun run, DoubleUnaryOperator change) {
    return Tanks.respond(
        run.with(
            Trajectory.of(run.time(), i -> change.applyAsDouble(run.flowKgS().coefficient(i))),
            run.inletC()));
  }

  private static PipeResponse clipped(PipeRun run) {
    return Tanks.respond(
        run.with(
            run.flowKgS(),
            Trajectory.of(run.time(), i -> Math.min(95, run.inletC().coefficient(i)))));
  }

  private static PipeResponse meanFlow(PipeRun run) {
    return withFlow(run, flow -> run.flowKgS().integral() / run.time().hours());
  }

  @Test
  void anUnlistedModel() {
    rejects(pipe(Tanks::respond)::isRegistered, "META-INF/services");
    rejects(network(run -> Map.of())::isRegistered, "META-INF/services");
  }

  @Test
  void aMassOrLossThatIsSlightlyOff() {
    rejects(pipe(run -> scaled(run, 1.05, 1))::delaysByMassOverFlow, "mean delay");
    rejects(pipe(run -> scaled(run, 0.95, 1))::conservesEnergy, "heat kept");
    rejects(pipe(run -> scaled(run, 1, 1.05))::coolsExponentiallyWhenSteady, "steady outlet");
  }

  @Test
  void oneStirredTankThoughItsMeanDelayIsRight() {
    PipeModelContract tank = pipe(run -> Tanks.respond(run, 1));
    tank.delaysByMassOverFlow();
    rejects(tank::followsPlugFlow, "Plug flow");
  }

  @Test
  void aDelayFromTheMeanFlow() {
    rejects(pipe(WrongModelsTest::meanFlow)::followsPlugFlow, "Plug flow");
    rejects(pipe(WrongModelsTest::meanFlow)::isCausalByInterval, "must not move");
    rejects(
        network(run -> PipeByPipe.respond(run, WrongModelsTest::meanFlow))::isCausalThroughATree,
        "must not move");
  }

  @Test
  void aLimiter() {
    rejects(pipe(WrongModelsTest::clipped)::isAffineInTheInlet, "affine");
    rejects(
        network(run -> PipeByPipe.respond(run, WrongModelsTest::clipped))::isAffineThroughATree,
        "affine");
  }

  @Test
  void aStartFromTheInlet() {
    rejects(
        pipe(run -> new PipeResponse(run.inletC(), 80))::startsFromTheGivenProfile, "time zero");
  }

  @Test
  void aDivisionByZeroFlow() {
    rejects(pipe(run -> withFlow(run, flow -> flow * flow / flow))::coolsInPlaceAtZeroFlow, "NaN");
  }

  @Test
  void aResponseThatIsAStaircaseInTheFlow() {
    rejects(
        pipe(run -> withFlow(run, flow -> Math.rint(200 * flow) / 200))::hasTrueSensitivities,
        "by flow");
  }

  @Test
  void sensitivitiesThatAreWrong() {
    PipeResponse.Sensitivity undelayed =
        new PipeResponse.Sensitivity() {
          @Override
          public void toInlet(int coefficient, double[] result) {
            result[coefficient] = 1;
          }

          @Override
          public void toFlow(int coefficient, double[] result) {}
        };
    rejects(
        pipe(run -> new PipeResponse(Tanks.respond(run).outletC(), 80, Optional.of(undelayed)))
            ::hasTrueSensitivities,
        "by inlet");
  }

  @Test
  void aNetworkThatForgetsALoadOrAPipe() {
    rejects(
        network(
                run ->
                    PipeByPipe.respond(
                        new NetworkRun(
                            run.network(),
                            run.resolution(),
                            run.ambientC(),
                            run.pipes(),
                            run.sources(),
                            run.loads().subList(1, 2)),
                        Tanks::respond))
            ::followsPlugFlowThroughATree,
        "Return pipe");
    rejects(network(run -> Map.of())::followsPlugFlowThroughATree, "lacks pipe main");
  }
}
