package org.jbs.dsl.internal.studies;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jbs.dsl.internal.analysis.Axis;
import org.jbs.dsl.internal.cases.CaseGrid;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.network.UnreachedUsers;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;

/**
 * Takes a case's outage out of its task's structure, and puts its candidate in. A member that the
 * case does not have, as when its number is varied, changes nothing.
 */
final class Amendment implements BiFunction<ResolvedStructure, Reading, ResolvedStructure> {
  private final CaseGrid grid;
  private final int index;
  private final Optional<ResolvedStructure> candidates;
  private Optional<ResolvedStructure> before = Optional.empty();
  private Optional<ResolvedStructure> after = Optional.empty();

  Amendment(CaseGrid grid, int index, Optional<ResolvedStructure> candidates) {
    this.grid = grid;
    this.index = index;
    this.candidates = candidates;
  }

  @Override
  public ResolvedStructure apply(ResolvedStructure whole, Reading reading) {
    ResolvedStructure structure = whole;
    for (Axis axis : grid.axes()) {
      if (axis.role() == Axis.Role.OUTAGE && find(axis, whole) >= 0) {
        structure = whole.without(axis.sort(), find(axis, whole), reading);
      }
    }
    for (Axis axis : grid.axes()) {
      if (axis.role() == Axis.Role.GROWTH && find(axis, candidates.orElseThrow()) >= 0) {
        structure =
            structure.with(
                axis.sort(),
                candidates.orElseThrow(),
                find(axis, candidates.orElseThrow()),
                reading);
      }
    }
    before = Optional.of(whole);
    after = Optional.of(structure);
    return structure;
  }

  /** Returns the changed structure, once the resolver has asked for it. */
  Optional<ResolvedStructure> result() {
    return after;
  }

  /**
   * Returns the users whom the change has put out of every station's range. Where coverage is
   * square it names none, as the kinds of task differ on what reaches then.
   */
  List<String> lostUsers() {
    if (!(before.orElse(null) instanceof ResolvedNetwork whole)
        || !(after.orElse(null) instanceof ResolvedNetwork rest)
        || whole.square()) {
      return List.of();
    }
    Set<String> unreached =
        unreached(rest, user -> whole.userNames().indexOf(rest.users().name(user)) >= 0);
    unreached.removeAll(unreached(whole, user -> unreached.contains(whole.users().name(user))));
    return List.copyOf(unreached);
  }

  private static Set<String> unreached(ResolvedNetwork network, IntPredicate among) {
    return Arrays.stream(UnreachedUsers.find(network, false, among))
        .mapToObj(network.users()::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private int find(Axis axis, ResolvedStructure structure) {
    return structure
        .namesOf(axis.sort())
        .orElse(List.of())
        .indexOf(axis.word(grid.rank(index, axis)));
  }
}
