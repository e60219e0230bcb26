package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.Trace;

/** The tree as a valid replay goes through its steps, for reports and pictures. */
public final class Playback {
  private final Trace trace;
  private final Replay replay;
  private final Map<String, Code> codes = new LinkedHashMap<>();
  private Subtree tree;
  private int step;

  public Playback(Trace trace, Replay replay) {
    this.trace = trace;
    this.replay = replay;
    tree = Subtree.of(trace.start());
    trace.start().codes().forEach(code -> codes.put(code.name(), code));
  }

  /** Returns the {@link #blocked} nodes after each step. */
  public static long[] blockedCodes(Trace trace, Replay replay) {
    Playback playback = new Playback(trace, replay);
    long[] blocked = new long[replay.steps().size()];
    for (int step = 0; step < blocked.length; step++) {
      playback.advance();
      blocked[step] = playback.blocked();
    }
    return blocked;
  }

  /** Takes the next step and returns the codes it moves, at the places they leave. */
  public List<Code> advance() {
    if (trace.events().get(step) == Trace.Event.RELEASE) {
      lift(trace.name(trace.call(step)));
    }
    List<Code> placed = replay.steps().get(step++).placed();
    List<Code> moved = new ArrayList<>();
    placed.forEach(code -> lift(code.name()).ifPresent(moved::add));
    for (Code code : placed) {
      codes.put(code.name(), code);
      tree = tree.with(Subtree.code(code.level(), 0), code.at());
    }
    return moved;
  }

  /** Returns a view of the codes now in the tree. */
  public Collection<Code> codes() {
    return Collections.unmodifiableCollection(codes.values());
  }

  /** Returns the nodes that are assigned, or above or beneath an assigned one. */
  public long blocked() {
    return tree.blocked;
  }

  private Optional<Code> lift(String name) {
    Optional<Code> code = Optional.ofNullable(codes.remove(name));
    code.ifPresent(old -> tree = tree.with(Subtree.free(old.level()), old.at()));
    return code;
  }
}
