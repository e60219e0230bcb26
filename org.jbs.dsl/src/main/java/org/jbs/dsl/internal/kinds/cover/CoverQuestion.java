package org.jbs.dsl.internal.kinds.cover;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jbs.dsl.internal.kinds.dominate.SelectionMap;
import org.jbs.dsl.internal.kinds.dominate.SelectionQuestion;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.domination.CoverInstance;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.internal.Assignment;
import org.jbs.solvers.domination.internal.CoverProblem;

/** A cover of a network's users. */
final class CoverQuestion extends SelectionQuestion<CoverInstance> {
  private final ResolvedNetwork network;

  CoverQuestion(CoverProblem problem, ResolvedNetwork network) {
    super(
        problem,
        new CoverInstance(stationsOf(network), network.users()),
        network.stationNames(),
        network.weights());
    this.network = network;
  }

  @Override
  public Scene picture(CoveringSet selection, Marks marks) {
    SelectionMap picture = new SelectionMap(network, selection, marks);
    Assignment assignment = new Assignment(instance().stations(), selection);
    picture.map().addRanges(picture::isChosen, Ink.ACCENT);
    picture.addSpokes(
        network.users(), user -> assignment.reaching(network.users(), user).findFirst());
    picture
        .map()
        .addUsers(
            user -> Ink.TEXT,
            user ->
                server(assignment, user).map(name -> "reached by " + name).orElse("not reached"));
    picture
        .map()
        .addStations(
            station -> picture.isChosen(station) ? Ink.ACCENT : Ink.MUTED,
            station -> picture.remark(station, "chosen"));
    return picture.scene(
        "The chosen stations and whom they reach",
        List.of(
            new Scene.Key(Form.Glyph.TRIANGLE, Ink.ACCENT, "chosen"),
            new Scene.Key(Form.Glyph.TRIANGLE, Ink.MUTED, "other station"),
            new Scene.Key(Form.Glyph.DOT, Ink.TEXT, "user")));
  }

  @Override
  protected Map<Members, IntFunction<String>> hints(CoveringSet selection) {
    Assignment assignment = new Assignment(instance().stations(), selection);
    Set<Integer> chosen = Set.copyOf(selection.chosen());
    return Map.of(
        network.stationNames(),
        station -> chosen.contains(station) ? "chosen" : "",
        network.userNames(),
        user -> server(assignment, user).map(name -> "← " + name).orElse(""));
  }

  private Optional<String> server(Assignment assignment, int user) {
    return assignment
        .reaching(network.users(), user)
        .mapToObj(network.stations()::name)
        .findFirst();
  }
}
