package org.jbs.dsl.internal.structures.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.xtext.EcoreUtil2;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Conflict;
import org.jbs.dsl.internal.ast.ConflictRange;
import org.jbs.dsl.internal.ast.Link;
import org.jbs.dsl.internal.ast.LinkTable;
import org.jbs.dsl.internal.ast.Network;
import org.jbs.dsl.internal.ast.NetworkStatement;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Values;
import org.jbs.dsl.internal.data.DataFiles;
import org.jbs.dsl.internal.data.LinkFile;
import org.jbs.dsl.internal.structures.spi.Attributes;
import org.jbs.dsl.internal.structures.spi.ColumnNames;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.syntax.Spelling;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.Words;

/** Reads a network's links, typed or from tables, and its conflicts. */
final class LinkReader {
  static final List<String> ATTRIBUTES = List.of("weight", "demand");

  private final Network network;
  private final List<NetworkStatement> statements;
  private final Reading reading;
  private final List<Points> points;
  private final List<Members> names;
  private final Values numbers;
  private final MemberNames linkNames;
  private final Ends senders = new Ends();
  private final Ends receivers = new Ends();
  private final Decimals.Builder weights = Decimals.builder();
  private final Decimals.Builder demands = Decimals.builder();

  /** Takes the stations and then the users; a name that both have means the station. */
  LinkReader(
      Network network,
      List<NetworkStatement> statements,
      List<Points> points,
      List<Members> names,
      Reading reading) {
    this.network = network;
    this.statements = statements;
    this.points = points;
    this.names = names;
    this.reading = reading;
    numbers = new Values(reading);
    linkNames = new MemberNames(network, "link", reading);
  }

  Links read() {
    Members declared =
        Members.declared("link", network, EcoreUtil2.typeSelect(statements, Link.class), reading);
    for (NetworkStatement statement : statements) {
      if (statement instanceof LinkTable table) {
        add(table);
      } else if (statement instanceof Link link
          && declared.origin(declared.indexOf(link.getName())).equals(link)) {
        add(link);
      }
    }
    Members links = linkNames.members();
    Optional<ConflictRange> stated = reading.single(statements, ConflictRange.class);
    return new Links(
        links,
        senders.points(),
        receivers.points(),
        weights.build(),
        demands.build(),
        stated.map(range -> numbers.distance(range.getLength(), "a range")),
        stated,
        conflicts(links));
  }

  private void add(Link link) {
    if (!linkNames.add(link, 1, List.of(link.getName()))) {
      return;
    }
    Attributes attributes = new Attributes(link.getAttributes(), "link", ATTRIBUTES, reading);
    weights.add(attributes.nonNegative("weight").orElse(BigDecimal.ONE));
    demands.add(attributes.nonNegative("demand").orElse(BigDecimal.ONE));
    if (link.getSender().equals(link.getReceiver())) {
      reading.error(
          "self-reference",
          Place.ofName(link),
          link.getName() + " leads from " + link.getSender() + " to itself",
          Place.of(link).delete("Remove the link"));
    }
    addEnd(link, AstPackage.Literals.LINK__SENDER, senders);
    addEnd(link, AstPackage.Literals.LINK__RECEIVER, receivers);
  }

  private void addEnd(Link link, EAttribute end, Ends ends) {
    String name = (String) link.eGet(end);
    if (!ends.add(name)) {
      reading.unknownName(Place.of(link, end), unknown(name), name, known());
    }
  }

  private void add(LinkTable table) {
    Map<String, String> titles = ColumnNames.read(table.getColumns(), LinkFile.ROLES, reading);
    DataFiles.read(
            table, LinkFile.class, titles, (path, text) -> LinkFile.read(text, titles), reading)
        .ifPresent(file -> add(table, file));
  }

  private void add(LinkTable table, LinkFile file) {
    Place path = Place.of(table, AstPackage.Literals.LINK_TABLE__PATH);
    file.warning()
        .ifPresent(
            warning -> reading.warning("rows-left-out", path, table.getPath() + ": " + warning));
    if (!linkNames.add(table, file.entries().size(), file.ids())) {
      return;
    }
    Map<String, Integer> strangers = new LinkedHashMap<>();
    for (LinkFile.Entry link : file.entries()) {
      weights.add(link.weight());
      demands.add(link.demand());
      if (!senders.add(link.sender())) {
        strangers.putIfAbsent(link.sender(), link.line());
      }
      if (!receivers.add(link.receiver())) {
        strangers.putIfAbsent(link.receiver(), link.line());
      }
    }
    // One report stands for all: a table made for other stations is wrong in every row.
    strangers.entrySet().stream()
        .findFirst()
        .ifPresent(
            first -> {
              String others =
                  strangers.size() > 1
                      ? " (nor "
                          + Words.count(strangers.size() - 1, "other name")
                          + " in this table)"
                      : "";
              String advice =
                  Spelling.nearest(first.getKey(), known())
                      .map(meant -> "; did you mean " + meant + "?")
                      .orElse("");
              reading.error(
                  "unknown-name",
                  path,
                  table.getPath()
                      + ":"
                      + first.getValue()
                      + ": "
                      + unknown(first.getKey())
                      + others
                      + advice);
            });
  }

  private String unknown(String name) {
    return network.getName() + " has no station or user " + name;
  }

  private List<String> known() {
    return names.stream().flatMap(members -> members.names().stream().limit(10_000)).toList();
  }

  private List<Links.Measured> conflicts(Members links) {
    List<Links.Measured> conflicts = new ArrayList<>();
    for (Conflict conflict : EcoreUtil2.typeSelect(statements, Conflict.class)) {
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

  /** The senders, or the receivers. */
  private final class Ends {
    private final List<String> endNames = new ArrayList<>();
    private final Decimals.Builder xs = Decimals.builder();
    private final Decimals.Builder ys = Decimals.builder();

    /** Adds an end and tells whether it is known; an unknown one lies at the origin. */
    boolean add(String name) {
      endNames.add(name);
      int sort = names.get(0).indexOf(name) >= 0 ? 0 : 1;
      int point = names.get(sort).indexOf(name);
      if (point < 0) {
        xs.add(0);
        ys.add(0);
        return false;
      }
      xs.add(points.get(sort).xs(), point);
      ys.add(points.get(sort).ys(), point);
      return true;
    }

    Points points() {
      return points.get(0).isOnLine()
          ? Points.onLine(endNames, xs.build())
          : Points.inPlane(endNames, xs.build(), ys.build());
    }
  }
}
