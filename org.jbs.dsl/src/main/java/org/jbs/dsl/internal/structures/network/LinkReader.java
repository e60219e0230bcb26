package org.jbs.dsl.internal.structures.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.xtext.EcoreUtil2;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Conflict;
import org.jbs.dsl.internal.ast.ConflictRange;
import org.jbs.dsl.internal.ast.Link;
import org.jbs.dsl.internal.ast.Network;
import org.jbs.dsl.internal.check.Numbers;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.structures.Members;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;

/** Reads a network's links and conflicts. */
final class LinkReader {
  private final Network network;
  private final Reading reading;
  private final List<Points> points;
  private final List<Members> names;

  /** Takes the stations and then the users; a name that both have means the station. */
  LinkReader(Network network, List<Points> points, List<Members> names, Reading reading) {
    this.network = network;
    this.points = points;
    this.names = names;
    this.reading = reading;
  }

  Links read() {
    Numbers numbers = new Numbers(reading);
    Members links =
        Members.declared(
            "link", network, EcoreUtil2.typeSelect(network.getStatements(), Link.class), reading);
    Decimals.Builder weights = Decimals.builder();
    Decimals.Builder demands = Decimals.builder();
    List<Link> statements =
        IntStream.range(0, links.size()).mapToObj(link -> (Link) links.origin(link)).toList();
    for (Link link : statements) {
      weights.add(numbers.nonNegative(link, AstPackage.Literals.LINK__WEIGHT, "a weight"));
      demands.add(numbers.nonNegative(link, AstPackage.Literals.LINK__DEMAND, "a demand"));
      if (link.getSender().equals(link.getReceiver())) {
        reading.error(
            "self-reference",
            Place.ofName(link),
            link.getName() + " leads from " + link.getSender() + " to itself",
            Place.of(link).delete("Remove the link"));
      }
    }
    return new Links(
        links,
        ends(statements, AstPackage.Literals.LINK__SENDER),
        ends(statements, AstPackage.Literals.LINK__RECEIVER),
        weights.build(),
        demands.build(),
        reading
            .single(network.getStatements(), ConflictRange.class)
            .map(range -> numbers.distance(range.getLength(), "a range")),
        conflicts(links));
  }

  private Points ends(List<Link> links, EAttribute end) {
    List<String> endNames = new ArrayList<>();
    Decimals.Builder xs = Decimals.builder();
    Decimals.Builder ys = Decimals.builder();
    for (Link link : links) {
      String name = (String) link.eGet(end);
      endNames.add(name);
      int sort = names.get(0).indexOf(name) >= 0 ? 0 : 1;
      int point = names.get(sort).indexOf(name);
      if (point >= 0) {
        xs.add(points.get(sort).xs(), point);
        ys.add(points.get(sort).ys(), point);
      } else {
        List<String> known =
            names.stream().flatMap(members -> members.names().stream().limit(10_000)).toList();
        reading.unknownName(
            Place.of(link, end),
            network.getName() + " has no station or user " + name,
            name,
            known);
        xs.add(0);
        ys.add(0);
      }
    }
    return points.get(0).isOnLine()
        ? Points.onLine(endNames, xs.build())
        : Points.inPlane(endNames, xs.build(), ys.build());
  }

  private List<Links.Measured> conflicts(Members links) {
    List<Links.Measured> conflicts = new ArrayList<>();
    for (Conflict conflict : EcoreUtil2.typeSelect(network.getStatements(), Conflict.class)) {
      int first = links.find(conflict, AstPackage.Literals.CONFLICT__FIRST, reading);
      int second = links.find(conflict, AstPackage.Literals.CONFLICT__SECOND, reading);
      if (first >= 0 && first == second) {
        Place place = Place.of(conflict);
        reading.error(
            "self-reference",
            place,
            "a link cannot conflict with itself",
            place.delete("Remove the conflict"));
      } else if (first >= 0 && second >= 0) {
        conflicts.add(new Links.Measured(first, second, conflict));
      }
    }
    return List.copyOf(conflicts);
  }
}
