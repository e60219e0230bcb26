package org.jbs.dsl.internal.kinds.verify;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.structures.graph.GraphMap;
import org.jbs.dsl.internal.structures.graph.ResolvedGraph;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.discovery.internal.Pairs;
import org.jbs.solvers.discovery.internal.online.Oracle;
import org.jbs.solvers.discovery.internal.online.Survey;
import org.jbs.solvers.internal.Words;

/**
 * Draws the queried nodes, and for a discovery a frame for each query with the edges known by then.
 */
final class QueryPicture {
  private static final int MOST_FRAMES = 400;
  private static final long MOST_SURVEY_WORK = 30_000_000;
  private static final Ink LATEST = Ink.series(1);

  private final DiscoveryInstance instance;
  private final List<Integer> queries;
  private final GraphMap map;

  QueryPicture(DiscoveryInstance instance, ResolvedGraph graph, Queries answer, Marks marks) {
    this.instance = instance;
    queries = answer.nodes();
    map = new GraphMap(graph.graph(), graph.positions().get(), marks);
  }

  Scene scene(boolean stepped) {
    String title =
        Words.count(queries.size(), "query", "queries")
            + " by "
            + instance.model().name().toLowerCase(Locale.ROOT);
    List<Scene.Key> legend =
        new ArrayList<>(List.of(new Scene.Key(Form.Glyph.DOT, Ink.ACCENT, "queried")));
    map.addEdges();
    if (!stepped) {
      Set<Integer> queried = new HashSet<>(queries);
      map.addNodes(
          node -> queried.contains(node) ? Ink.ACCENT : Ink.MUTED,
          node -> queried.contains(node) ? "queried" : "");
      return map.scene(title, List.of(), legend);
    }
    int perFrame = 1 + Math.max(0, queries.size() - 1) / MOST_FRAMES;
    List<String> frames = new ArrayList<>();
    legend.add(new Scene.Key(Form.Glyph.DOT, LATEST, "latest query, and the edges it shows"));
    Optional<Survey> survey =
        Optional.of(instance)
            .filter(
                small ->
                    (long) queries.size() * (small.graph().size() + small.graph().edgeCount())
                        <= MOST_SURVEY_WORK)
            .map(small -> Survey.of(Oracle.of(small)));
    int known = 0;
    for (int first = 0; first < queries.size(); first += perFrame) {
      List<Integer> batch = queries.subList(first, Math.min(queries.size(), first + perFrame));
      String name =
          batch.size() == 1
              ? "Query " + (first + 1) + " at " + instance.graph().name(batch.get(0))
              : "Queries " + (first + 1) + " to " + (first + batch.size());
      if (survey.isPresent()) {
        batch.forEach(survey.get()::ask);
        known = addEdges(survey.get().knownEdges(), known, frames.size());
        name +=
            ": " + known + " of " + Words.count(instance.graph().edgeCount(), "edge") + " known";
      }
      frames.add(name);
    }
    map.addNodes(node -> Ink.MUTED, node -> "");
    for (int rank = 0; rank < queries.size(); rank++) {
      addQuery(rank, rank / perFrame);
    }
    return map.scene(title, frames, legend);
  }

  /** Adds the edges that became known in a frame, and returns how many are known now. */
  private int addEdges(IntList known, int before, int frame) {
    for (int index = before; index < Math.min(known.size(), Scene.MOST_DRAWN / 2); index++) {
      int first = Pairs.first(known.getInt(index));
      int second = Pairs.second(known.getInt(index));
      map.add(map.edge(first, second, LATEST).painted(0, 2).inFrames(frame, frame, false));
      map.add(map.edge(first, second, Ink.MUTED).inFrames(frame + 1, Integer.MAX_VALUE, false));
    }
    return known.size();
  }

  private void addQuery(int rank, int frame) {
    int node = queries.get(rank);
    String name = instance.graph().name(node);
    Function<Ink, Shape> marker =
        ink -> map.node(node, ink).standingFor(name, name + ": query " + (rank + 1));
    map.add(marker.apply(LATEST).inFrames(frame, frame, false));
    map.add(marker.apply(Ink.ACCENT).inFrames(frame + 1, Integer.MAX_VALUE, true));
  }
}
