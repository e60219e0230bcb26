package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jbs.solvers.internal.run.Budget;

/**
 * Plans a trace that is known in full one level at a time, from the top, in O(m log m) for m
 * placements and vacancies.
 *
 * <p>Higher codes leave each node vacant for certain spans of time. A call takes the vacancy that
 * ends soonest after it does. If none lasts that long, it takes the longest and moves when that one
 * ends. The bandwidth always suffices, so some vacancy is always open.
 *
 * <p>If the tree starts empty, time may as well run backwards, which suits calls that start
 * together.
 */
final class LevelByLevel {
  /** A node that no code is on or above from one time to before another. */
  private record Vacancy(int level, long at, int from, int to) {
    long firstLeaf() {
      return at << level;
    }
  }

  /** A call that needs a place from one time to before another. */
  private record Need(Subtree code, int time, int end) {}

  private record Placement(int time, Subtree code, long at) {}

  private final Stays stays;
  private final Budget budget;
  private final boolean backwards;
  private final NavigableSet<Vacancy> open =
      new TreeSet<>(
          Comparator.comparingInt(Vacancy::to)
              .thenComparingInt(vacancy -> -vacancy.from())
              .thenComparingLong(Vacancy::firstLeaf));
  private final PriorityQueue<Vacancy> coming =
      new PriorityQueue<>(Comparator.comparingInt(Vacancy::from));
  private final PriorityQueue<Need> needs =
      new PriorityQueue<>(
          Comparator.comparingInt(Need::time)
              .thenComparingInt(need -> -need.end())
              .thenComparingInt(need -> need.code().call));
  private final List<Vacancy> leftOver = new ArrayList<>();
  private final List<Placement> placements = new ArrayList<>();

  LevelByLevel(Stays stays, boolean backwards, Budget budget) {
    this.stays = stays;
    this.backwards = backwards && stays.start.after(0).isFree();
    this.budget = budget;
  }

  Optional<Plan> run() {
    leftOver.add(new Vacancy(stays.height, 0, 0, stays.duration()));
    List<Branch> inPlace = new Branch(stays.start.after(0), 0).codes();
    for (int level = stays.height; level >= 0 && !budget.isSpent(); level--) {
      for (int time = 0; time < stays.duration(); time++) {
        Subtree code = stays.requests.get(time);
        if (code.level == level) {
          needs.add(
              backwards
                  ? new Need(code, stays.duration() - code.lastEnd, stays.duration() - time)
                  : new Need(code, time, code.lastEnd));
        }
      }
      coming.addAll(leftOver);
      leftOver.clear();
      keepInPlace(inPlace, level);
      while (!needs.isEmpty() && budget.spend(50)) {
        meet(needs.remove());
      }
      leftOver.addAll(open);
      leftOver.addAll(coming);
      open.clear();
      coming.clear();
    }
    placements.sort(Comparator.comparingInt(Placement::time));
    Plan plan = Plan.EMPTY;
    for (Placement placement : placements) {
      plan = plan.then(placement.time(), placement.code(), placement.at());
    }
    return budget.isSpent() ? Optional.empty() : Optional.of(plan);
  }

  /** Leaves a level's codes where they are at the start, for as long as that is vacant. */
  private void keepInPlace(List<Branch> inPlace, int level) {
    TreeMap<Long, Vacancy> atStart = new TreeMap<>();
    while (!coming.isEmpty() && coming.element().from() == 0) {
      atStart.put(coming.element().firstLeaf(), coming.remove());
    }
    for (Branch code : inPlace.stream().filter(branch -> branch.level() == level).toList()) {
      Map.Entry<Long, Vacancy> before = atStart.floorEntry(code.at() << level);
      Vacancy vacancy = before == null ? null : before.getValue();
      Need need = new Need(code.tree(), 0, code.tree().lastEnd);
      if (vacancy == null || code.at() >> (vacancy.level() - level) != vacancy.at()) {
        needs.add(need);
      } else {
        atStart.remove(vacancy.firstLeaf());
        occupy(vacancy, need, code.at(), v -> atStart.put(v.firstLeaf(), v));
      }
    }
    open.addAll(atStart.values());
  }

  private void meet(Need need) {
    while (!coming.isEmpty() && coming.element().from() <= need.time()) {
      open.add(coming.remove());
    }
    while (open.first().to() <= need.time()) {
      leftOver.add(open.pollFirst());
    }
    int end = Math.min(need.end(), open.last().to());
    Vacancy best = open.tailSet(new Vacancy(0, -1, Integer.MAX_VALUE, end)).first();
    open.remove(best);
    long at = best.at() << (best.level() - need.code().level);
    placements.add(
        new Placement(backwards ? stays.duration() - end : need.time(), need.code(), at));
    occupy(best, need, at, open::add);
  }

  private void occupy(Vacancy vacancy, Need need, long at, Consumer<Vacancy> siblings) {
    int level = need.code().level;
    for (int above = level; above < vacancy.level(); above++) {
      siblings.accept(new Vacancy(above, at >> (above - level) ^ 1, vacancy.from(), vacancy.to()));
    }
    if (vacancy.from() < need.time()) {
      leftOver.add(new Vacancy(level, at, vacancy.from(), need.time()));
    }
    int end = need.end();
    if (end < vacancy.to()) {
      coming.add(new Vacancy(level, at, end, vacancy.to()));
    } else if (end > vacancy.to()) {
      needs.add(new Need(need.code(), vacancy.to(), end));
    }
  }
}
