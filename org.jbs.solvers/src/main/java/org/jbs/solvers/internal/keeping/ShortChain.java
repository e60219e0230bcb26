package org.jbs.solvers.internal.keeping;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jbs.solvers.internal.keeping.EjectionChains.Choice;
import org.jbs.solvers.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Searches best first for a short chain of evictions that seats one item.
 *
 * <p>A link is the better, the fewer members it has changed, the fewer items it leaves waiting, and
 * the less these seem to need: by their cheapest seats, and by how often none was free. So the
 * search spreads out from a crowded spot, where moving those nearby back and forth would use up its
 * time.
 */
final class ShortChain {
  /** The most items that one link evicts, and the most that may wait behind it. */
  private static final int MOST_EVICTED = 4;

  private static final int MOST_WAITING = 8;

  /** Of an item's free seats, so many are tried; one may be in the way of those still waiting. */
  private static final int MOST_FREE = 2;

  /** What a changed member adds to a link's rank, where a waiting item adds 1. */
  private static final double PER_CHANGE = 0.25;

  /** What a waiting item adds to that, times the logarithm of its failures. */
  private static final double PER_FAILURE = 0.2;

  /** What it adds for each change that seating it is expected to take. */
  private static final double PER_EXPECTED = 0.25;

  /** Each search multiplies these two by up to this much, so that a second one goes other ways. */
  private static final double MOST_CAUTION = 3;

  /** The share of that expectation which its latest seats replace, and where it stops growing. */
  private static final double LEARNING = 0.5;

  private static final double MOST_EXPECTED = 12;

  /** By how much a rank may be out of date. */
  private static final double STALE = 0.1;

  /** Keeps the links within some tens of megabytes. */
  private static final int MOST_LINKS = 200_000;

  private final EjectionChains chains;
  private final Seating seating;
  private final Budget budget;
  private final long steps;
  private final boolean hardestFirst;
  private final double caution;
  private long end;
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

  ShortChain(
      EjectionChains chains, Seating seating, SplittableRandom random, Budget budget, long steps) {
    this.chains = chains;
    this.seating = seating;
    this.budget = budget;
    this.steps = steps;
    hardestFirst = random.nextBoolean();
    caution = 1 + (MOST_CAUTION - 1) * random.nextDouble();
  }

  /** Seats an item by the shortest chain found of so many changes at most, if there is one. */
  boolean insert(int item, Room room, int mostChanges) {
    long start = budget.spent();
    Link best = null;
    // The shortest chains can all be tried. Longer ones are found sooner from above.
    end = start + steps / 3;
    int ruledOut = -1;
    while (best == null && ruledOut < mostChanges && hasTime()) {
      best = find(item, room, ruledOut + 1);
      ruledOut += best != null || hasTime() ? 1 : 0;
    }
    end = start + steps;
    for (int most = mostChanges;
        most > ruledOut && (best == null || best.changes > ruledOut + 1); ) {
      Link found = find(item, room, most);
      best = found == null ? best : found;
      most = found == null ? ruledOut : found.changes - 1;
    }
    chains.begin(room);
    replay(best);
    return best != null;
  }

  /** Returns the last link of a chain behind which nobody waits, and leaves all as it was. */
  private @Nullable Link find(int item, Room room, int mostChanges) {
    open.clear();
    failures.clear();
    Link link = null;
    while (true) {
      chains.begin(room);
      chains.enqueue(item);
      replay(link);
      int[] waiting = chains.drain();
      if (waiting.length > 0) {
        branch(link, waiting, link == null ? 0 : link.changes, mostChanges);
      }
      chains.undo();
      if (waiting.length == 0) {
        return link;
      }
      link = next();
      if (link == null) {
        return null;
      }
    }
  }

  private boolean hasTime() {
    return budget.lasts() && budget.spent() < end;
  }

  private void replay(@Nullable Link link) {
    if (link != null) {
      replay(link.before);
      chains.take(link.item, link.choice.slot(), link.choice.way(), link.choice.leaving());
    }
  }

  /** Adds a link for each seat of one waiting item; only free ones if there are any. */
  private void branch(@Nullable Link link, int[] waiting, int changes, int mostChanges) {
    int item =
        Arrays.stream(waiting)
            .reduce((one, other) -> (burden(other) > burden(one)) == hardestFirst ? other : one)
            .orElseThrow();
    int[] others = Arrays.stream(waiting).filter(other -> other != item).toArray();
    List<Choice> choices = chains.alternatives(item, MOST_EVICTED);
    List<Choice> free =
        choices.stream().filter(choice -> choice.leaving().isEmpty()).limit(MOST_FREE).toList();
    failures.put(item, free.isEmpty() ? failures.get(item) + 1 : failures.get(item) / 2);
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
    for (Choice choice : free.isEmpty() ? choices : free) {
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
    while (!open.isEmpty() && hasTime()) {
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
    return caution
        * (PER_EXPECTED * expected.get(item) + PER_FAILURE * StrictMath.log1p(failures.get(item)));
  }
}
