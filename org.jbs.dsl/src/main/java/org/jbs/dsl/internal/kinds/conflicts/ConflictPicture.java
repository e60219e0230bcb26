package org.jbs.dsl.internal.kinds.conflicts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.structures.graph.GraphMap;
import org.jbs.dsl.internal.structures.graph.ResolvedGraph;
import org.jbs.dsl.internal.structures.network.Links;
import org.jbs.dsl.internal.structures.network.NetworkMap;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.solvers.internal.Words;

/**
 * Draws nodes on their graph, or links on their network's map, with a frame for each set of them.
 */
public final class ConflictPicture {
  private static final int MOST_FRAMES = 200;
  private static final int MOST_LABELLED = 40;

  private final ConflictGraph conflicts;
  private final Marks marks;
  private final List<Shape> highlights = new ArrayList<>();
  private final List<String> frames = new ArrayList<>();
  private final IntFunction<Shape> outline;
  private boolean framesLeftOut;

  public ConflictPicture(ConflictGraph conflicts, Marks marks) {
    this.conflicts = conflicts;
    this.marks = marks;
    if (conflicts.structure() instanceof ResolvedGraph graph) {
      GraphMap map = new GraphMap(graph.graph(), graph.positions().get(), marks);
      outline = node -> map.node(node, Ink.TEXT);
    } else {
      outline = link -> arrow(link, Ink.TEXT);
    }
  }

  /** Adds a frame in which just these members stand out, unless the picture is full. */
  public void addFrame(String name, int[] active, Ink ink) {
    framesLeftOut |= frames.size() == MOST_FRAMES || highlights.size() > Scene.MOST_DRAWN;
    if (framesLeftOut) {
      return;
    }
    int frame = frames.size();
    frames.add(name);
    for (int member : active) {
      if (member < Scene.MOST_DRAWN) {
        Shape shape = outline.apply(member);
        highlights.add(
            new Shape(
                shape.form(), ink, 1, 3, false, frame, frame, false, shape.member(), shape.tip()));
      }
    }
  }

  /**
   * Returns the map and further panels below it.
   *
   * @param ink of each member in the overview
   * @param remark for each member's tooltip
   */
  public Scene scene(
      String title,
      IntFunction<Ink> ink,
      IntFunction<String> remark,
      List<Scene.Key> legend,
      List<Panel> below) {
    Scene map =
        conflicts.structure() instanceof ResolvedGraph graph
            ? nodes(graph, title, ink, remark)
            : links(title, ink, remark);
    String note =
        map.note() + (framesLeftOut ? " The slider ends after " + frames.size() + "." : "");
    return new Scene(
        Stream.concat(map.panels().stream(), below.stream()).toList(),
        frames,
        Stream.concat(legend.stream(), map.legend().stream()).toList(),
        note.strip());
  }

  private Scene nodes(
      ResolvedGraph graph, String title, IntFunction<Ink> ink, IntFunction<String> remark) {
    GraphMap map = new GraphMap(graph.graph(), graph.positions().get(), marks);
    map.addEdges();
    map.addNodes(ink, remark);
    if (!frames.isEmpty()) {
      IntStream.range(0, map.drawn())
          .forEach(
              node -> map.add(map.node(node, Ink.FAINT).inFrames(0, frames.size() - 1, false)));
    }
    highlights.forEach(map::add);
    return map.scene(title, List.of(), List.of());
  }

  private Scene links(String title, IntFunction<Ink> ink, IntFunction<String> remark) {
    ResolvedNetwork network = (ResolvedNetwork) conflicts.structure();
    Links links = network.links();
    int count = links.names().size();
    NetworkMap map = new NetworkMap(network, Marks.NONE);
    for (int link = 0; link < Math.min(count, Scene.MOST_DRAWN); link++) {
      String name = conflicts.graph().name(link);
      String said = remark.apply(link);
      Form.Segment course = (Form.Segment) arrow(link, Ink.TEXT).form();
      double x = 0.6 * course.x() + 0.4 * course.toX();
      double y = 0.6 * course.y() + 0.4 * course.toY();
      marks.ring(name, x, y, 6).ifPresent(map::add);
      Shape arrow =
          arrow(link, ink.apply(link))
              .painted(0, count <= MOST_LABELLED ? 2.5 : 1.5)
              .standingFor(name, said.isEmpty() ? name : name + ": " + said);
      if (frames.isEmpty()) {
        map.add(arrow);
      } else {
        map.add(arrow.inFrames(0, -1, true));
        map.add(arrow(link, Ink.FAINT).inFrames(0, frames.size() - 1, false));
      }
      if (count <= MOST_LABELLED) {
        map.add(Shape.label(x, y, name, Form.Anchor.MIDDLE, 14, Ink.MUTED));
      }
    }
    highlights.forEach(map::add);
    map.addUsers(user -> Ink.MUTED, user -> "");
    map.addStations(station -> Ink.TEXT, station -> "");
    String note =
        count > Scene.MOST_DRAWN
            ? " Only the first " + Words.count(Scene.MOST_DRAWN, "link") + " are drawn."
            : "";
    return new Scene(
        List.of(map.panel(title)),
        List.of(),
        Stream.concat(map.legend().stream(), marks.legend().stream()).toList(),
        map.note() + note);
  }

  private Shape arrow(int link, Ink ink) {
    Links links = ((ResolvedNetwork) conflicts.structure()).links();
    String name = conflicts.graph().name(link);
    double dx = links.receivers().x(link) - links.senders().x(link);
    double dy = links.receivers().y(link) - links.senders().y(link);
    // Clear of the devices, which would hide the head, and to the right of a link that leads back.
    double x = links.senders().x(link) + 0.07 * dx + 0.015 * dy;
    double y = links.senders().y(link) + 0.07 * dy - 0.015 * dx;
    return Shape.arrow(x, y, x + 0.86 * dx, y + 0.86 * dy, ink).standingFor(name, name);
  }
}
