package org.jbs.solvers.internal.keeping;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jbs.solvers.internal.keeping.EjectionChains.Choice;
import org.jbs.solvers.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Searches best first for a short chain of evictions that seats one item.
 *
 * <p>A link is the better, the fewer members it has changed, the fewer items it leaves waiting, and
 * the less often these were found to have no free seat. So the search spreads out from a crowded
 * spot, where moving those nearby back and forth would use up its time.
 */
final class ShortChain {
  /** The most items that one link evicts, and the most that may wait behind it. */
  private static final int MOST_EVICTED = 3;

  private static final int MOST_WAITING = 4;

  /** What a changed member adds to a link's rank, where a waiting item adds 1. */
  private static final double PER_CHANGE = 0.5;

  /** What a waiting item adds to that, times the logarithm of its failures. */
  private static final double PER_FAILURE = 0.5;

  /** What it adds for each change that seating it is expected to take. */
  private static final double PER_EXPECTED = 0.5;

  /** The share of that expectation which its latest seats replace, and where it stops growing. */
  private static final double LEARNING = 0.5;

  private static final double MOST_EXPECTED = 12;

  /** By how much a rank may be out of date. */
  private static final double STALE = 0.1;

  private static final double SIGN = 1;

  /** Keeps the links within some tens of megabytes. */
  private static final int MOST_LINKS = 400000;

  private final EjectionChains chains;
  private final Seating seating;
  private final Budget budget;
  private final long end;
  private final Int2IntOpenHashMap failures = new Int2IntOpenHashMap();
  private final Int2DoubleOpenHashMap expected = new Int2DoubleOpenHashMap();
  private final PriorityQueue<Link> open =
      new PriorityQueue<>(Comparator.comparingDouble(link -> link.rank));

  /** A move, after those of the links before it. */
  private static final class Link {
    final @Nullable Link before;
    final int item;
    final Choice choice;
    final int[] waiting;
    final int changes;
    double rank;

    Link(@Nullable Link before, int item, Choice choice, int[] waiting, int changes) {
      this.before = before;
      this.item = item;
      this.choice = choice;
      this.waiting = waiting;
      this.changes = changes;
    }
  }

  ShortChain(EjectionChains chains, Seating seating, Budget budget, long steps) {
    this.chains = chains;
    this.seating = seating;
    this.budget = budget;
    end = budget.spent() + steps;
  }

  /** Seats an item and changes at most so many others, or else leaves all as it was. */
  boolean insert(int item, Room room, int mostChanges) {
    int base = seating.changed();
    Link link = null;
    while (true) {
      chains.begin(room);
      chains.enqueue(item);
      replay(link);
      int[] waiting = chains.drain();
      if (waiting.length == 0) {
        return true;
      }
      branch(link, waiting, seating.changed() - base, mostChanges);
      chains.undo();
      link = next();
      if (link == null) {
        return false;
      }
    }
  }

  private void replay(@Nullable Link link) {
    if (link != null) {
      replay(link.before);
      chains.take(link.item, link.choice.slot(), link.choice.way(), link.choice.leaving());
    }
  }

  /** Adds a link for each seat of the waiting item that seems easiest; just one if it is free. */
  private void branch(@Nullable Link link, int[] waiting, int changes, int mostChanges) {
    int item =
        Arrays.stream(waiting)
            .reduce((one, other) -> SIGN * burden(other) < SIGN * burden(one) ? other : one)
            .orElseThrow();
    int[] others = Arrays.stream(waiting).filter(other -> other != item).toArray();
    List<Choice> choices = chains.alternatives(item, MOST_EVICTED);
    Optional<Choice> free =
        choices.stream().filter(choice -> choice.leaving().isEmpty()).findFirst();
    failures.put(item, free.isPresent() ? failures.get(item) / 2 : failures.get(item) + 1);
    double least = MOST_EXPECTED;
    for (Choice choice : choices) {
      least =
          Math.min(
              least,
              choice.leaving().intStream().mapToDouble(other -> 1 + expected.get(other)).sum());
    }
    expected.put(
        item,
        expected.containsKey(item)
            ? (1 - LEARNING) * expected.get(item) + LEARNING * least
            : least);
    for (Choice choice : free.map(List::of).orElse(choices)) {
      int more = changes;
      int[] behind = Arrays.copyOf(others, others.length + choice.leaving().size());
      for (int at = 0; at < choice.leaving().size(); at++) {
        behind[others.length + at] = choice.leaving().getInt(at);
        more += seating.isHome(choice.leaving().getInt(at)) ? 1 : 0;
      }
      if (more <= mostChanges && behind.length <= MOST_WAITING) {
        Link longer = new Link(link, item, choice, behind, more);
        longer.rank = rank(longer);
        open.add(longer);
      }
    }
    if (open.size() > MOST_LINKS) {
      List<Link> best = Stream.generate(open::remove).limit(MOST_LINKS / 2).toList();
      open.clear();
      open.addAll(best);
    }
  }

  /**
   * Returns the best link, after putting those back whose items have failed since it was ranked.
   */
  private @Nullable Link next() {
    while (!open.isEmpty() && budget.lasts() && budget.spent() < end) {
      Link link = open.remove();
      double rank = rank(link);
      if (rank <= link.rank + STALE) {
        return link;
      }
      link.rank = rank;
      open.add(link);
    }
    return null;
  }

  private double rank(Link link) {
    budget.spend(60);
    double rank = PER_CHANGE * link.changes;
    for (int item : link.waiting) {
      rank += 1 + burden(item);
    }
    return link.waiting.length == 0 ? -1 : rank;
  }

  private double burden(int item) {
    return PER_EXPECTED * expected.get(item) + PER_FAILURE * StrictMath.log1p(failures.get(item));
  }
}
