package org.jbs.dsl.internal.kinds.colour;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.EcoreUtil2;
import org.jbs.dsl.internal.ast.AnswerPart;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.ColourPart;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.check.Numbers;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.AnswerTable;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.SolutionText;
import org.jbs.dsl.internal.kinds.conflicts.ConflictGraph;
import org.jbs.dsl.internal.kinds.conflicts.ConflictPicture;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.Members;
import org.jbs.dsl.internal.syntax.Formatter;
import org.jbs.dsl.internal.syntax.Lines;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.solvers.Violation;
import org.jbs.solvers.colouring.ColouringInstance;
import org.jbs.solvers.colouring.Colours;
import org.jbs.solvers.internal.Words;

/** The forms of a colouring: {@code colour 1 { a c }}. */
record ColourQuestion(ConflictGraph conflicts, @Override ColouringInstance instance)
    implements Question<ColouringInstance, Colours> {
  private static final int LAST_COLOUR = 10_000_000;
  private static final int MOST_KEYS = 12;

  @Override
  public List<EClass> parts() {
    return List.of(AstPackage.Literals.COLOUR_PART);
  }

  @Override
  public Colours read(List<AnswerPart> parts, Reading reading) {
    int[] colours = new int[conflicts.members().size()];
    for (AnswerPart part : parts) {
      int colour =
          (int)
              new Numbers(reading)
                  .whole(part, AstPackage.Literals.COLOUR_PART__NUMBER, 1, LAST_COLOUR, "a colour");
      for (int node :
          conflicts.members().findAll(part, AstPackage.Literals.COLOUR_PART__MEMBERS, reading)) {
        if (colours[node] != 0) {
          Place place =
              Place.of(
                  part,
                  AstPackage.Literals.COLOUR_PART__MEMBERS,
                  ((ColourPart) part).getMembers().lastIndexOf(name(node)));
          reading.error(
              "repeated",
              place,
              name(node) + " has colour " + colours[node] + " already",
              place.delete("Remove the repetition"));
        }
        colours[node] = colour;
      }
    }
    return Colours.of(colours);
  }

  @Override
  public void write(Colours colours, SolutionText text) {
    classes(colours)
        .forEach(
            (colour, nodes) ->
                text.names("colour " + colour, nodes.stream().map(this::name).toList()));
  }

  @Override
  public void json(Colours colours, JsonWriter json) throws IOException {
    json.name("colours").beginObject();
    for (int node = 0; node < colours.size(); node++) {
      json.name(name(node)).value(colours.colourOf(node));
    }
    json.endObject();
  }

  @Override
  public AnswerTable table(Colours colours) {
    return new AnswerTable(
        List.of(conflicts.members().noun(), "colour"),
        IntStream.range(0, colours.size())
            .mapToObj(node -> List.<Object>of(name(node), colours.colourOf(node)))
            .toList());
  }

  @Override
  public Scene picture(Colours colours, Marks marks) {
    ConflictPicture picture = new ConflictPicture(conflicts, marks);
    SortedMap<Integer, List<Integer>> classes = classes(colours);
    classes.forEach(
        (colour, nodes) ->
            picture.addFrame(
                "Colour " + colour,
                nodes.stream().mapToInt(Integer::intValue).toArray(),
                ink(colour)));
    List<Scene.Key> legend =
        classes.size() > MOST_KEYS
            ? List.of()
            : classes.keySet().stream()
                .map(colour -> new Scene.Key(Form.Glyph.SQUARE, ink(colour), "colour " + colour))
                .toList();
    return picture.scene(
        Words.count(classes.size(), "colour"),
        node -> ink(colours.colourOf(node)),
        node -> hint(colours, node),
        legend,
        List.of());
  }

  /** Offers a colour of its own to a node that clashes or has none. */
  @Override
  public List<Remedy> remedies(Violation fault, Solution solution) {
    List<ColourPart> parts = EcoreUtil2.typeSelect(solution.getParts(), ColourPart.class);
    if (parts.isEmpty() || fault.names().isEmpty()) {
      return List.of();
    }
    String node = fault.names().get(0);
    int next =
        1
            + parts.stream()
                .mapToInt(part -> new BigDecimal(part.getNumber().strip()).intValue())
                .max()
                .orElseThrow();
    Place last = Place.of(parts.get(parts.size() - 1));
    Remedy added =
        last.append(
            "Give " + node + " a new colour",
            Lines.separator(last.resource().text())
                + Formatter.INDENT
                + "colour "
                + next
                + " { "
                + Names.write(node)
                + " }");
    return List.of(
        parts.stream()
            .filter(part -> part.getMembers().contains(node))
            .findFirst()
            .map(
                part ->
                    added.and(
                        Place.of(
                                part,
                                AstPackage.Literals.COLOUR_PART__MEMBERS,
                                part.getMembers().indexOf(node))
                            .delete("")))
            .orElse(added));
  }

  @Override
  public Map<Members, IntFunction<String>> hints(Colours colours) {
    return Map.of(conflicts.members(), node -> hint(colours, node));
  }

  @Override
  public int[] strip(Colours colours) {
    return classes(colours).values().stream().mapToInt(List::size).toArray();
  }

  private static SortedMap<Integer, List<Integer>> classes(Colours colours) {
    return IntStream.range(0, colours.size())
        .filter(node -> colours.colourOf(node) > 0)
        .boxed()
        .collect(Collectors.groupingBy(colours::colourOf, TreeMap::new, Collectors.toList()));
  }

  private static Ink ink(int colour) {
    return colour > 0 ? Ink.series(colour - 1) : Ink.FAINT;
  }

  private static String hint(Colours colours, int node) {
    return colours.colourOf(node) > 0 ? "colour " + colours.colourOf(node) : "";
  }

  private String name(int node) {
    return conflicts.graph().name(node);
  }
}
