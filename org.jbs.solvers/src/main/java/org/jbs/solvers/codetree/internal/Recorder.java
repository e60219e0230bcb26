package org.jbs.solvers.codetree.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.Trace;
import org.jbs.solvers.internal.run.Overtime;
import org.jbs.solvers.internal.spi.Search;

/** Feeds a trace to a server and writes down what it does. */
final class Recorder implements Server.Placer {
  private static final int EVENTS_BETWEEN_POLLS = 256;
  private static final long NOWHERE = -1;

  private final long[] places;
  private final boolean[] touched;
  private final IntArrayList stepCalls = new IntArrayList();
  private final LongArrayList stepOrigins = new LongArrayList();
  private final IntArrayList placedCalls = new IntArrayList();
  private final LongArrayList placedAt = new LongArrayList();

  private Recorder(Trace trace) {
    places = new long[trace.callCount()];
    touched = new boolean[trace.callCount()];
    List<Code> start = trace.start().codes();
    Arrays.setAll(places, call -> call < start.size() ? start.get(call).at() : NOWHERE);
  }

  /** Returns the replay, or nothing if it is abandoned on the way. */
  static Optional<Replay> replay(Trace trace, Server server, BooleanSupplier abandoned) {
    Recorder recorder = new Recorder(trace);
    int events = trace.events().size();
    int[] firstPlacement = new int[events + 1];
    for (int index = 0; index < events; index++) {
      if ((index + 1) % EVENTS_BETWEEN_POLLS == 0 && abandoned.getAsBoolean()) {
        return Optional.empty();
      }
      int call = trace.call(index);
      Trace.Event event = trace.events().get(index);
      if (event == Trace.Event.REQUEST) {
        server.request(call, trace.level(call), recorder);
      } else if (event == Trace.Event.RELEASE) {
        server.release(trace.level(call), recorder.places[call], recorder);
      }
      firstPlacement[index + 1] = recorder.endStep();
    }
    return Optional.of(
        new Replay(
            new PackedSteps(
                trace,
                firstPlacement,
                recorder.placedCalls.toIntArray(),
                recorder.placedAt.toLongArray())));
  }

  /** Offers a server's replay. It may run a little over a time limit, as half a replay is none. */
  static boolean offer(Trace trace, Server server, Search<Replay> search) {
    Optional<Replay> replay = replay(trace, server, new Overtime(search)::isOver);
    replay.ifPresent(search::offer);
    return replay.isPresent();
  }

  @Override
  public void place(int call, long at) {
    if (!touched[call]) {
      touched[call] = true;
      stepCalls.add(call);
      stepOrigins.add(places[call]);
    }
    places[call] = at;
  }

  private int endStep() {
    for (int index = 0; index < stepCalls.size(); index++) {
      int call = stepCalls.getInt(index);
      touched[call] = false;
      if (places[call] != stepOrigins.getLong(index)) {
        placedCalls.add(call);
        placedAt.add(places[call]);
      }
    }
    stepCalls.clear();
    stepOrigins.clear();
    return placedCalls.size();
  }
}
