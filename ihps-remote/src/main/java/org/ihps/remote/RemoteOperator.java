package org.ihps.remote;

import java.util.List;
import org.ihps.domain.boundary.Attestation;
import org.ihps.domain.boundary.ClosureGap;
import org.ihps.domain.boundary.Coupling;
import org.ihps.domain.boundary.Ending;
import org.ihps.domain.boundary.Equivalent;
import org.ihps.domain.boundary.Feedback;
import org.ihps.domain.boundary.HeatParty;
import org.ihps.domain.boundary.Row;
import org.ihps.domain.boundary.Terms;

/** A heat operator in another process. */
final class RemoteOperator implements HeatParty {
  private record Opened(boolean sensitivities, int shortfalls) {}

  private final Conversation line;
  private final Coupling coupling;
  private final Opened opened;
  private int stepSize;

  RemoteOperator(Terms terms, Conversation line) {
    this.line = line;
    coupling = terms.coupling();
    opened =
        line.ask(
            Call.OPEN,
            Wire.of(terms),
            reply -> new Opened(reply.flag("sensitivities"), reply.count("shortfalls")));
  }

  @Override
  public boolean isRemote() {
    return true;
  }

  @Override
  public boolean sendsSensitivities() {
    return opened.sensitivities();
  }

  @Override
  public int shortfalls() {
    return opened.shortfalls();
  }

  @Override
  public Coupling coupling() {
    return coupling;
  }

  @Override
  public Equivalent project() {
    return equivalent(Call.PROJECT, new Message());
  }

  @Override
  public Equivalent tangent(double tolerance) {
    return equivalent(Call.TANGENT, new Message().with("tolerance", tolerance));
  }

  private Equivalent equivalent(Call call, Message request) {
    Equivalent equivalent = line.ask(call, request, reply -> Wire.equivalent(reply, coupling));
    stepSize = equivalent.size();
    return equivalent;
  }

  @Override
  public List<Row> cuts(double[] step, double tolerance) {
    return line.ask(
        Call.CUTS,
        new Message().with("step", step).with("tolerance", tolerance),
        reply -> Wire.rows(reply, stepSize));
  }

  @Override
  public Feedback follow(double[] step) {
    return line.ask(Call.FOLLOW, new Message().with("step", step), Wire::feedback);
  }

  @Override
  public boolean stopCorrecting() {
    return whether(Call.STOP_CORRECTING);
  }

  @Override
  public void concentrate() {
    tell(Call.CONCENTRATE);
  }

  @Override
  public boolean approach() {
    return whether(Call.APPROACH);
  }

  @Override
  public boolean predict() {
    return whether(Call.PREDICT);
  }

  @Override
  public void restart() {
    tell(Call.RESTART);
  }

  @Override
  public void undo() {
    tell(Call.UNDO);
  }

  @Override
  public ClosureGap closureGap() {
    return line.ask(Call.CLOSURE_GAP, new Message(), Wire::gap);
  }

  @Override
  public void keep() {
    tell(Call.KEEP);
  }

  @Override
  public Attestation conclude(Ending ending) {
    return line.ask(Call.CONCLUDE, Wire.of(ending), reply -> Wire.attestation(reply, ending));
  }

  private boolean whether(Call call) {
    return line.ask(call, new Message(), reply -> reply.flag("answer"));
  }

  private void tell(Call call) {
    line.ask(call, new Message(), reply -> reply);
  }
}
