package org.jbs.dsl.internal.kinds.conflicts;

import java.util.stream.IntStream;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.ConflictRange;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.structures.network.Links;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.spi.VariantFixes;
import org.jbs.solvers.conflicts.LinkLayout;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.geometry.Distances;

/** What a task on links has to say about its network. */
final class LinkChecks {
  private LinkChecks() {}

  static void report(Task task, ResolvedNetwork network, Reading reading) {
    Links links = network.links();
    String name = network.declaration().getName();
    Place place = Place.of(task, AstPackage.Literals.TASK__STRUCTURE);
    if (links.names().size() == 0) {
      reading.error(
          "no-links",
          place,
          task.getName()
              + " is about links, but "
              + name
              + " has none; add some, as in 'link up: ann -> A'");
    } else if (links.names().size() > 1
        && links.conflictRange().isEmpty()
        && links.conflicts().isEmpty()) {
      double longest =
          IntStream.range(0, links.names().size())
              .mapToDouble(
                  link -> Distances.between(links.senders(), link, links.receivers(), link))
              .max()
              .orElseThrow();
      String statement = "conflicts within " + ((long) longest + 1) + " m";
      String title = "Add '" + statement + "'";
      reading.warning(
          "no-conflicts",
          place,
          name + " states no conflicts, so all its links can be active at once",
          VariantFixes.isInherited(links.names().origin(0), network.declaration())
              ? VariantFixes.add(network.declaration(), title, statement)
              : Place.of(links.names().origin(0)).insertBefore(title, statement));
    }
  }

  static void reportDistant(ResolvedNetwork network, LinkLayout layout, Reading reading) {
    Links links = network.links();
    for (Links.Measured measured : links.conflicts()) {
      int first = measured.first();
      int second = measured.second();
      if (!layout.isLocal(first, second)) {
        double gap =
            Math.min(
                Distances.between(links.senders(), first, links.receivers(), second),
                Distances.between(links.senders(), second, links.receivers(), first));
        Place place = Place.of(measured.statement());
        String wider = ((long) (gap * (1 + 1e-9)) + 1) + " m";
        reading.warning(
            "distant-conflict",
            place,
            links.names().names().get(first)
                + " and "
                + links.names().names().get(second)
                + " conflict although their senders are at least "
                + Words.length(gap)
                + " from the other's receiver, which is not within "
                + Words.length(layout.range().doubleValue())
                + "; the conflict counts, but the guarantee of shifted-grid is void",
            widen(network, wider),
            place.delete("Remove the conflict"));
      }
    }
  }

  private static Remedy widen(ResolvedNetwork network, String length) {
    ConflictRange range = network.links().rangeStatement().orElseThrow();
    String title = "Let links conflict within " + length;
    return VariantFixes.isInherited(range, network.declaration())
        ? VariantFixes.add(network.declaration(), title, "conflicts within " + length)
        : Place.of(range.getLength()).replace(title, length);
  }
}
