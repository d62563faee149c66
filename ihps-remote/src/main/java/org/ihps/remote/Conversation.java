package org.ihps.remote;

import java.util.Optional;
import java.util.function.Function;
import org.ihps.domain.boundary.Ending;
import org.ihps.domain.boundary.OperatorLostException;

/**
 * The power side's end of one run: numbers the requests, and takes replies from the journal while
 * it has any.
 */
final class Conversation {
  private final String network;
  private final String run;
  private final Courier courier;
  private final Optional<Journal> journal;
  private final Transcript transcript;
  private int number;
  private boolean open;

  Conversation(
      String network,
      String run,
      Courier courier,
      Optional<Journal> journal,
      Transcript transcript) {
    this.network = network;
    this.run = run;
    this.courier = courier;
    this.journal = journal;
    this.transcript = transcript;
  }

  <T> T ask(Call call, Message request, Function<Message, T> reader) {
    return ask(call, request, reader, true);
  }

  private <T> T ask(Call call, Message request, Function<Message, T> reader, boolean persist) {
    String sent = Json.write(request.with("number", number));
    open = false;
    T answer =
        journal.isPresent() && number < journal.get().found().size()
            ? reader.apply(recalled(journal.get(), call, sent))
            : live(call, sent, reader, persist);
    number++;
    open = call != Call.CONCLUDE;
    return answer;
  }

  private Message recalled(Journal file, Call call, String sent) {
    Journal.Entry entry = file.found().get(number);
    if (entry.call() != call || !entry.sentDigest().equals(Digest.of(sent))) {
      throw file.refusal(
          "differs from this run at request "
              + number
              + ", so the case, the solver or the release has changed");
    }
    return Json.read(entry.received());
  }

  private <T> T live(Call call, String sent, Function<Message, T> reader, boolean persist) {
    String received = courier.deliver(run, call, sent, persist);
    T answer;
    try {
      Message reply = Json.read(received);
      if (reply.count("number") != number) {
        throw Refusal.malformed("it answers request " + reply.count("number") + ", not " + number);
      }
      answer = reader.apply(reply);
    } catch (Refusal e) {
      transcript.refused(run, call, 200, sent, received);
      throw new OperatorLostException(
          network, "sent an invalid reply to " + call.label() + ": " + e.text());
    }
    transcript.accepted(run, call, sent, received);
    journal.ifPresent(file -> file.add(call, sent, received));
    return answer;
  }

  /** Frees the operator of a run that is unfinished and cannot be resumed. */
  void release() {
    if (open && journal.isEmpty()) {
      ask(Call.CONCLUDE, Wire.of(Ending.ABANDONED), reply -> reply, false);
    }
  }
}
