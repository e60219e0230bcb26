package org.jbs.dsl.internal.kinds.replay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.structures.codetree.TreeDrawing;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.Trace;
import org.jbs.solvers.codetree.internal.ReplayChecker;
import org.jbs.solvers.internal.Words;

/** Draws the tree after each step. A shape that lasts over several frames is kept once. */
final class ReplayPicture {
  private static final int MOST_FRAMES = 300;

  private final Trace trace;
  private final Replay replay;
  private final TreeDrawing drawing;
  private final Map<String, Code> codes = new LinkedHashMap<>();
  private final List<String> frames = new ArrayList<>();
  private final List<Shape> ended = new ArrayList<>();
  private Map<Shape, Integer> shownSince = new LinkedHashMap<>();
  private final int steps;

  ReplayPicture(Trace trace, Replay replay, Marks marks) {
    this.trace = trace;
    this.replay = replay;
    drawing = new TreeDrawing(trace.start().height(), marks);
    int all = Math.min(trace.events().size(), replay.steps().size());
    // A typed answer is shown up to its fault.
    steps =
        marks.clashes().isEmpty()
            ? all
            : ReplayChecker.firstFault(trace, replay)
                .map(fault -> Math.min(all, fault.step() + 1))
                .orElse(all);
  }

  static String verb(Trace.Event event) {
    return switch (event) {
      case REQUEST -> "request";
      case REJECTION -> "reject";
      case RELEASE, LAPSE -> "release";
    };
  }

  Scene scene() {
    trace.start().codes().forEach(code -> codes.put(code.name(), code));
    addFrame("Start", List.of(), List.of());
    int nextDrawn = 0;
    long moves = 0;
    for (int step = 0; step < steps; step++) {
      Trace.Event event = trace.events().get(step);
      String name = trace.name(trace.call(step));
      if (event == Trace.Event.RELEASE) {
        codes.remove(name);
      }
      List<Code> placed = replay.steps().get(step).placed();
      List<Code> left = new ArrayList<>();
      placed.forEach(
          code -> Optional.ofNullable(codes.put(code.name(), code)).ifPresent(left::add));
      moves += left.size();
      if (step == nextDrawn) {
        int before = ended.size();
        addFrame("Step " + (step + 1) + ": " + verb(event) + " " + name, placed, left);
        nextDrawn += stride(steps - 1 - step, ended.size() - before);
      }
    }
    shownSince.forEach((shape, since) -> ended.add(shape.inFrames(since, frames.size() - 1, true)));
    String title =
        Words.list(
            List.of(
                Words.count(trace.count(Trace.Event.REQUEST), "assignment"),
                Words.count(moves, "move"),
                Words.count(trace.count(Trace.Event.REJECTION), "rejection")));
    return drawing.scene(
        List.of(drawing.panel(title, ended)),
        frames,
        frames.size() <= steps
            ? "The slider shows "
                + (frames.size() - 1)
                + " of the "
                + Words.count(steps, "step")
                + "."
            : "");
  }

  /**
   * Spreads the frames that can still be afforded over the steps left, judging by the last frame's
   * cost.
   */
  private int stride(int stepsLeft, int shapesChanged) {
    int affordable =
        Math.min(
            MOST_FRAMES + 1 - frames.size(),
            (Scene.MOST_DRAWN - ended.size()) / Math.max(1, shapesChanged));
    return (stepsLeft - 1) / Math.max(1, affordable) + 1;
  }

  private void addFrame(String name, List<Code> placed, List<Code> left) {
    int frame = frames.size();
    frames.add(name);
    List<Shape> shapes = new ArrayList<>(drawing.draw(codes.values(), placed, left));
    long used = codes.values().stream().mapToLong(Code::bandwidth).sum();
    shapes.add(
        drawing.caption(
            name
                + "; "
                + used
                + " of "
                + Words.count(1L << trace.start().height(), "leaf", "leaves")
                + " in use"));
    Map<Shape, Integer> shown = new LinkedHashMap<>();
    shapes.forEach(shape -> shown.put(shape, shownSince.getOrDefault(shape, frame)));
    shownSince.forEach(
        (shape, since) -> {
          if (!shown.containsKey(shape)) {
            ended.add(shape.inFrames(since, frame - 1, false));
          }
        });
    shownSince = shown;
  }
}
