package org.jbs.dsl.internal.structures.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jbs.dsl.internal.ast.LinkTable;
import org.jbs.dsl.internal.ast.Network;
import org.jbs.dsl.internal.ast.NetworkStatement;
import org.jbs.dsl.internal.ast.PointsStatement;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.NumberedNames;
import org.jbs.solvers.internal.Words;
import org.jspecify.annotations.Nullable;

/** Names the stations, the users or the links that a network's statements give. */
final class MemberNames {
  private final Network network;
  private final String noun;
  private final Reading reading;
  private final List<Source> sources = new ArrayList<>();
  private int size;
  private @Nullable Members members;

  private record Source(NetworkStatement statement, int first, int count, List<String> ids) {}

  MemberNames(Network network, String noun, Reading reading) {
    this.network = network;
    this.noun = noun;
    this.reading = reading;
  }

  /**
   * Adds a statement's members and tells whether it did: not if they are none or too many.
   *
   * @param ids one for each member, or none to have them numbered
   */
  boolean add(NetworkStatement statement, int count, List<String> ids) {
    if (size + count > Limits.MEMBERS) {
      reading.error(
          "too-large",
          Place.of(statement),
          network.getName() + " has more than the limit of " + Words.count(Limits.MEMBERS, noun));
      return false;
    }
    if (count > 0) {
      sources.add(new Source(statement, size, count, ids));
      size += count;
    }
    return count > 0;
  }

  /** Returns all members, once the last is added, and reports those that share a name. */
  Members members() {
    if (members == null) {
      int[] starts = sources.stream().mapToInt(Source::first).toArray();
      List<NetworkStatement> statements = sources.stream().map(Source::statement).toList();
      members =
          new Members(
              noun,
              network,
              NumberedNames.copyOf(names()),
              member -> {
                int found = Arrays.binarySearch(starts, member);
                return statements.get(found >= 0 ? found : -found - 2);
              });
    }
    return members;
  }

  private List<String> names() {
    String prefix = noun.substring(0, 1);
    if (sources.stream().allMatch(source -> source.ids.isEmpty())) {
      return Points.numbered(prefix, size);
    }
    if (sources.size() == 1) {
      return sources.get(0).ids;
    }
    List<String> names = new ArrayList<>(size);
    Map<String, NetworkStatement> owners = new HashMap<>();
    int numbered = 0;
    for (Source source : sources) {
      List<String> own = source.ids;
      if (own.isEmpty()
          || (givesMany(source.statement)
              && own.stream().anyMatch(id -> givesMany(owners.get(id))))) {
        own =
            Points.numbered(prefix, numbered + source.count)
                .subList(numbered, numbered + source.count);
        numbered += own.size();
      }
      for (String name : own) {
        names.add(name);
        NetworkStatement first = owners.putIfAbsent(name, source.statement);
        if (first != null) {
          reportDuplicate(name, first, source.statement, owners.keySet());
        }
      }
    }
    return names;
  }

  private static boolean givesMany(@Nullable NetworkStatement statement) {
    return statement instanceof PointsStatement || statement instanceof LinkTable;
  }

  private void reportDuplicate(
      String name, NetworkStatement first, NetworkStatement second, Set<String> taken) {
    // A typed name is easier to change than a table's.
    boolean swap = givesMany(second);
    String message =
        "there is another "
            + noun
            + " "
            + name
            + ", from line "
            + Place.of(swap ? second : first).line();
    Predicate<String> isTaken =
        other ->
            taken.contains(other)
                || other.matches(noun.charAt(0) + "\\d{1,7}")
                || sources.stream().anyMatch(source -> source.ids.contains(other));
    reading.duplicate(swap ? first : second, name, message, isTaken);
  }
}
