package org.jbs.dsl.internal.structures.codetree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.solvers.codetree.Code;

/**
 * Draws a tree with its assigned, blocked and free codes. The x axis runs from 0 to 1 over the
 * leaves, and y is the level. The top levels are drawn whole; below them only the branches that
 * hold codes are, so a tall tree costs no more than its codes.
 */
public final class TreeDrawing {
  private static final int WHOLE_DEPTH = 6;
  private static final int MOST_NODES = Scene.MOST_DRAWN / 8;
  private static final int MOST_LABELLED = 128;
  private static final Ink ASSIGNED = Ink.ACCENT;
  private static final Ink PLACED = Ink.series(1);
  private static final Ink MOVED = Ink.series(2);

  private final int height;
  private final Marks marks;
  private boolean placedAny;
  private boolean movedAny;
  private boolean cut;

  /** A node, with the codes on or beneath it. */
  private record Node(int level, long at, List<Code> codes, boolean underCode) {}

  public TreeDrawing(int height, Marks marks) {
    this.height = height;
    this.marks = marks;
  }

  /**
   * Draws codes, which may clash.
   *
   * @param placed those of the codes that have just got their place
   * @param left the places that the moving ones among them come from
   */
  public List<Shape> draw(Collection<Code> codes, List<Code> placed, List<Code> left) {
    Map<String, Code> origins = new HashMap<>();
    left.forEach(code -> origins.put(code.name(), code));
    Set<Code> fresh = new HashSet<>(placed);
    Function<Code, Ink> inkOf =
        code ->
            marks.clashes().contains(code.name())
                ? Ink.CLASH
                : origins.containsKey(code.name())
                    ? MOVED
                    : fresh.contains(code) ? PLACED : ASSIGNED;
    List<Shape> shapes = new ArrayList<>();
    drawNodes(List.copyOf(codes), shapes);
    cut |= codes.size() > MOST_NODES;
    Stream.concat(placed.stream(), codes.stream().filter(code -> !fresh.contains(code)))
        .limit(MOST_NODES)
        .forEach(
            code -> {
              drawCode(
                  code,
                  inkOf.apply(code),
                  codes.size() <= MOST_LABELLED || fresh.contains(code),
                  shapes);
              Code origin = origins.get(code.name());
              if (origin != null) {
                drawMove(origin, code, shapes);
              }
            });
    placedAny |= placed.size() > left.size();
    movedAny |= !left.isEmpty();
    return shapes;
  }

  private void drawNodes(List<Code> codes, List<Shape> shapes) {
    List<Node> nodes = new ArrayList<>(List.of(new Node(height, 0, codes, false)));
    for (int index = 0; index < nodes.size(); index++) {
      Node node = nodes.get(index);
      double x = x(node.level, node.at);
      List<Code> beneath = node.codes.stream().filter(code -> code.level() < node.level).toList();
      boolean assigned = beneath.size() < node.codes.size();
      if (!assigned) {
        boolean blocked = node.underCode || !beneath.isEmpty();
        Code spot = new Code("", node.level, node.at);
        shapes.add(
            Shape.marker(
                    x,
                    node.level,
                    Form.Glyph.DOT,
                    0.8 * pixels(node.level),
                    blocked ? Ink.MUTED : Ink.TEXT)
                .painted(blocked ? 1 : 0, blocked ? 0 : 1)
                .standingFor(
                    "",
                    CodeWords.umtsName(spot, height)
                        + ", "
                        + CodeWords.place(spot)
                        + (blocked ? ": blocked" : ": free")));
      }
      boolean wanted = node.level > 0 && (height - node.level < WHOLE_DEPTH || !beneath.isEmpty());
      cut |= wanted && nodes.size() >= MOST_NODES;
      for (int side = 0; side < 2 && wanted && nodes.size() < MOST_NODES; side++) {
        int level = node.level - 1;
        long at = 2 * node.at + side;
        nodes.add(
            new Node(
                level,
                at,
                beneath.stream().filter(code -> code.firstLeaf() >> level == at).toList(),
                node.underCode || assigned));
        shapes.add(Shape.line(x, node.level, x(level, at), level, Ink.FAINT));
      }
    }
  }

  private void drawCode(Code code, Ink ink, boolean labelled, List<Shape> shapes) {
    double x = x(code.level(), code.at());
    double width = Math.scalb(1.0, code.level() - height);
    String tip =
        code.name()
            + ": "
            + CodeWords.umtsName(code, height)
            + ", "
            + CodeWords.place(code)
            + ", chips "
            + CodeWords.chips(code, height);
    shapes.add(
        Shape.box(x - 0.47 * width, -0.25, 0.94 * width, code.level() + 0.5, ink).painted(0.12, 0));
    shapes.add(
        Shape.marker(x, code.level(), Form.Glyph.SQUARE, pixels(code.level()), ink)
            .standingFor(code.name(), tip));
    if (labelled) {
      shapes.add(Shape.label(x, code.level(), code.name(), Form.Anchor.MIDDLE, 15, Ink.TEXT));
    }
  }

  /** Bends below the level, so that it does not run through the nodes between. */
  private void drawMove(Code from, Code to, List<Shape> shapes) {
    double fromX = x(from.level(), from.at());
    double toX = x(to.level(), to.at());
    double dip = to.level() - 0.3 - 0.35 * Math.abs(toX - fromX);
    double lead = Math.signum(toX - fromX) * Math.min(0.03, Math.abs(toX - fromX) / 2);
    shapes.add(Shape.line(fromX, from.level(), fromX + lead, dip, MOVED).painted(0, 1.5));
    shapes.add(Shape.line(fromX + lead, dip, toX - lead, dip, MOVED).painted(0, 1.5));
    shapes.add(Shape.arrow(toX - lead, dip, toX - lead / 4, to.level() - 0.08, MOVED));
  }

  /** Returns a line of text above the root. */
  public Shape caption(String text) {
    return Shape.label(0, height + 0.4, text, Form.Anchor.START, 0, Ink.TEXT);
  }

  /** Frames shapes, with lines at the back and the levels named at the left. */
  public Panel panel(String title, List<Shape> shapes) {
    List<Shape> all = new ArrayList<>(shapes);
    all.sort(Comparator.comparingInt(TreeDrawing::layer));
    for (int level = height; level >= 0; level--) {
      all.add(
          Shape.label(
              -0.01,
              level,
              "level "
                  + level
                  + ", SF "
                  + (level < height - 16 ? "2^" + (height - level) : 1L << (height - level)),
              Form.Anchor.END,
              0,
              Ink.MUTED));
    }
    return new Panel(
        title,
        new Form.Box(0, -0.7, 1, height + 1.2),
        false,
        Math.min(620, 110 + 52 * height),
        115,
        all);
  }

  private static int layer(Shape shape) {
    Form form = shape.form();
    return form instanceof Form.Box
        ? 0
        : shape.ink().equals(Ink.FAINT)
            ? 1
            : form instanceof Form.Label ? 4 : form instanceof Form.Marker ? 3 : 2;
  }

  /** Returns the scene of panels that this has drawn, with a legend of what they show. */
  public Scene scene(List<Panel> panels, List<String> frames, String note) {
    List<Scene.Key> legend =
        new ArrayList<>(List.of(new Scene.Key(Form.Glyph.SQUARE, ASSIGNED, "assigned")));
    if (placedAny) {
      legend.add(new Scene.Key(Form.Glyph.SQUARE, PLACED, "new"));
    }
    if (movedAny) {
      legend.add(new Scene.Key(Form.Glyph.SQUARE, MOVED, "moved"));
    }
    if (!marks.clashes().isEmpty()) {
      legend.add(new Scene.Key(Form.Glyph.SQUARE, Ink.CLASH, "clash"));
    }
    legend.add(new Scene.Key(Form.Glyph.DOT, Ink.MUTED, "blocked (hollow: free)"));
    return new Scene(
        panels,
        frames,
        legend,
        (note + (cut ? " The tree is too large to draw whole." : "")).strip());
  }

  private double x(int level, long at) {
    return Math.scalb(at + 0.5, level - height);
  }

  private double pixels(int level) {
    return Math.max(2, Math.min(7, Math.scalb(300.0, level - height)));
  }
}
