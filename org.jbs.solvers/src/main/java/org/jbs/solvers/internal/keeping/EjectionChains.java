package org.jbs.solvers.internal.keeping;

import static org.jbs.solvers.internal.keeping.Seats.NONE;
import static org.jbs.solvers.internal.keeping.Seats.OUT;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.run.Budget;

/**
 * Seats waiting items one by one, each where it evicts the least; the evicted then wait in turn.
 *
 * <p>Evicting an item costs the change itself and the item's difficulty: what seating it has cost
 * lately. Trials that fail thus teach the next ones where a chain can end.
 */
final class EjectionChains {
  /** The price of moving an item again that has changed already, where a change costs 1. */
  private static final double MOVED_AGAIN = 0.3;

  /** What each seating within a trial adds to an item's price, so that chains do not circle. */
  private static final double RECENT = 2;

  /** The prices of a further slot and of leaving a member out: both lie below any eviction's. */
  private static final double MORE_ROOM = 0.05;

  private static final double LEFT_OUT = 0.2;

  /** The price of a free seat, so that the noise can choose among several. */
  private static final double FREE = 1e-3;

  /** The share of an item's difficulty that its latest price replaces. */
  private static final double LEARNING = 0.3;

  private static final double MOST_DIFFICULT = 10;

  /** A trial multiplies prices by up to 1 plus one of these. */
  private static final double[] NOISES = {0.1, 0.3, 0.6, 1.5};

  /** Among how many left-out members one is picked that must come back in. */
  private static final int SAMPLED = 12;

  /** Sums of worths are doubles; callers test the exact value of what they get. */
  private static final double ROUNDING = 1e-9;

  private final Items items;
  private final Rivalry rivalry;
  private final Seating seating;
  private final SplittableRandom random;
  private final Budget budget;
  private final double[] difficulties;
  private final int[] visits;
  private final IntArrayList visited = new IntArrayList();
  private final IntArrayFIFOQueue waiting = new IntArrayFIFOQueue();
  private final IntArrayList blockers = new IntArrayList();
  private final boolean[] isBlocker;
  private double[] blockerPrices = new double[0];
  private double[] prices = new double[0];
  private double noise;

  /** What the items may use at no cost, and what they may widen that to. */
  private Room used;

  private Room allowed;
  private Room usedBefore;

  /** A seat, and the items that must leave for it. */
  record Choice(int slot, int way, double price, IntList leaving) {}

  EjectionChains(
      Items items,
      Rivalry rivalry,
      Seating seating,
      Room used,
      SplittableRandom random,
      Budget budget) {
    this.items = items;
    this.rivalry = rivalry;
    this.seating = seating;
    this.used = used;
    this.random = random;
    this.budget = budget;
    allowed = used;
    usedBefore = used;
    difficulties = new double[items.size()];
    visits = new int[items.size()];
    isBlocker = new boolean[items.size()];
  }

  Room used() {
    return used;
  }

  /** Starts a trial in which the items may use this much room. */
  void begin(Room room) {
    allowed = room;
    usedBefore = used;
    noise = NOISES[random.nextInt(NOISES.length)];
    visited.forEach((int item) -> visits[item] = 0);
    visited.clear();
    waiting.clear();
    seating.commit();
  }

  /** Returns the items that wait, and forgets them. */
  int[] drain() {
    IntList open = new IntArrayList();
    while (!waiting.isEmpty()) {
      int item = waiting.dequeueInt();
      if (seating.seats.slots[item] == NONE && !open.contains(item)) {
        open.add(item);
      }
    }
    return open.toIntArray();
  }

  /** Takes back all that the trial has done. */
  void undo() {
    seating.undo();
    used = usedBefore;
  }

  void enqueue(int item) {
    waiting.enqueue(item);
  }

  /** Tells whether all waiting items find seats within so many moves and changed members. */
  boolean settle(long mostMoves, long mostChanged) {
    for (long moves = 0; !waiting.isEmpty(); ) {
      int item = waiting.dequeueInt();
      if (seating.seats.slots[item] == NONE) {
        if (++moves > mostMoves || seating.changed() > mostChanged || !budget.lasts()) {
          return false;
        }
        Choice choice = choose(item);
        if (choice.slot == NONE) {
          return false;
        }
        if (!seating.isHome(item, choice.slot, choice.way)) {
          difficulties[item] +=
              LEARNING * (Math.min(MOST_DIFFICULT, choice.price) - difficulties[item]);
        }
        take(item, choice.slot, choice.way, choice.leaving);
      }
    }
    return true;
  }

  /** Puts an item at its home, if that is allowed, and returns those that it evicts. */
  IntList sendHome(int item) {
    int slot = items.homes.slots[item];
    int way = items.homes.ways[item];
    if (slot == OUT ? !mayLeaveOut(item) : slot >= allowed.slots()) {
      return IntList.of();
    }
    lift(item, NONE);
    findBlockers(item);
    IntList leaving = slot == OUT ? comingBack(item) : rivals(item, slot, way);
    take(item, slot, way, leaving);
    return leaving;
  }

  /**
   * Returns the seats of a waiting item that evict at most so many, and none that this trial has
   * seated. Of the ways that evict the same from a slot, only the first is listed.
   */
  List<Choice> alternatives(int item, int mostEvicted) {
    List<Choice> found = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    int first = firstSlot(item);
    int[] counts = new int[endOfSlots(item)];
    findBlockers(item);
    for (int way : rivalry.ways(item)) {
      Arrays.fill(counts, 0);
      int[] blocked = rivalry.blocked(item, way);
      blockers.forEach((int blocker) -> tally(blocker, counts));
      for (int other : blocked) {
        if (!isBlocker[other]) {
          tally(other, counts);
        }
      }
      budget.spend(20L + blocked.length + blockers.size() + counts.length);
      for (int slot = first; slot < counts.length; slot++) {
        if (counts[slot] <= mostEvicted) {
          IntList leaving = rivals(item, slot, way);
          if (seen.add(List.of(slot, leaving))) {
            found.add(new Choice(slot, way, 0, leaving));
          }
        }
      }
    }
    if (mayLeaveOut(item)) {
      found.add(leavingOut(item));
    }
    found.removeIf(
        choice ->
            choice.leaving.size() > mostEvicted
                || choice.leaving.intStream().anyMatch(other -> visits[other] > 0));
    budget.spend(40L * seen.size());
    return found;
  }

  private void tally(int item, int[] counts) {
    int slot = seating.seats.slots[item];
    if (slot >= 0 && slot < counts.length) {
      counts[slot]++;
    }
  }

  private int firstSlot(int item) {
    return Math.max(0, items.pins[item]);
  }

  private int endOfSlots(int item) {
    return items.pins[item] == NONE
        ? Math.min(allowed.slots(), used.slots() + 1)
        : items.pins[item] + 1;
  }

  private Choice choose(int item) {
    int first = firstSlot(item);
    int end = endOfSlots(item);
    if (prices.length < end) {
      prices = new double[2 * end];
      blockerPrices = new double[2 * end];
    }
    findBlockers(item);
    Arrays.fill(blockerPrices, first, end, FREE);
    for (int at = 0; at < blockers.size(); at++) {
      charge(blockers.getInt(at), blockerPrices, end);
    }
    Choice best = leavingOut(item);
    double least = noisy(item, best.slot, best.way, best.price);
    for (int way : rivalry.ways(item)) {
      System.arraycopy(blockerPrices, first, prices, first, end - first);
      int[] blocked = rivalry.blocked(item, way);
      for (int other : blocked) {
        if (!isBlocker[other]) {
          charge(other, prices, end);
        }
      }
      budget.spend(20 + blocked.length + 3L * (end - first));
      for (int slot = first; slot < end; slot++) {
        double extra = slot < used.slots() ? 0 : MORE_ROOM;
        double price = prices[slot] + extra;
        double felt = noisy(item, slot, way, price);
        if (felt < least && rivalry.isAdditive()) {
          double whole = FREE + extra + price(rivals(item, slot, way));
          felt += whole - price;
          price = whole;
        }
        if (felt < least) {
          least = felt;
          best = new Choice(slot, way, price, IntList.of());
        }
      }
    }
    return best.slot < 0
        ? best
        : new Choice(best.slot, best.way, best.price, rivals(item, best.slot, best.way));
  }

  private Choice leavingOut(int item) {
    if (!mayLeaveOut(item)) {
      return new Choice(NONE, 0, Double.POSITIVE_INFINITY, IntList.of());
    }
    IntList back = comingBack(item);
    return new Choice(OUT, 0, LEFT_OUT + price(back), back);
  }

  private double noisy(int item, int slot, int way, double price) {
    return price * (1 + noise * random.nextDouble()) - (seating.isHome(item, slot, way) ? 1 : 0);
  }

  private void charge(int item, double[] bySlot, int end) {
    int slot = seating.seats.slots[item];
    if (slot >= 0 && slot < end) {
      bySlot[slot] += price(item);
    }
  }

  private double price(int item) {
    return (seating.isHome(item) ? 1 : MOVED_AGAIN) + difficulties[item] + RECENT * visits[item];
  }

  private double price(IntList leaving) {
    double sum = 0;
    for (int at = 0; at < leaving.size(); at++) {
      sum += price(leaving.getInt(at));
    }
    return sum;
  }

  private void findBlockers(int item) {
    blockers.forEach((int blocker) -> isBlocker[blocker] = false);
    blockers.clear();
    rivalry.addBlockers(item, blockers);
    blockers.forEach((int blocker) -> isBlocker[blocker] = true);
    budget.spend(100);
  }

  /** Returns who must leave a slot for the item whose blockers were found last. */
  private IntList rivals(int item, int slot, int way) {
    IntList rivals = new IntArrayList();
    for (int at = 0; at < blockers.size(); at++) {
      if (seating.seats.slots[blockers.getInt(at)] == slot) {
        rivals.add(blockers.getInt(at));
      }
    }
    int[] blocked = rivalry.blocked(item, way);
    for (int other : blocked) {
      if (seating.seats.slots[other] == slot && !isBlocker[other]) {
        rivals.add(other);
      }
    }
    budget.spend(20 + blocked.length);
    rivalry.addCrowdedOut(item, slot, way, rivals);
    return rivals;
  }

  private boolean mayLeaveOut(int item) {
    double worth = items.worth.applyAsDouble(items.members[item]);
    return Double.isFinite(worth) && fits(worth);
  }

  private boolean fits(double loss) {
    return loss <= allowed.loss() + ROUNDING * (1 + allowed.loss());
  }

  /** Returns the first items of left-out members that must come back for this one to go out. */
  private IntList comingBack(int item) {
    IntList back = new IntArrayList();
    double loss = seating.loss() + items.worth.applyAsDouble(items.members[item]);
    while (!fits(loss) && back.size() < seating.out.size()) {
      int easiest = NONE;
      for (int drawn = 0; drawn < SAMPLED || easiest == NONE; drawn++) {
        int other = items.starts[seating.out.draw(random)];
        if (!back.contains(other) && (easiest == NONE || price(other) < price(easiest))) {
          easiest = other;
        }
        budget.spend(10 + back.size());
      }
      back.add(easiest);
      loss -= items.worth.applyAsDouble(items.members[easiest]);
    }
    return back;
  }

  /** Seats an item, and lets those wait that must leave for it. */
  void take(int item, int slot, int way, IntList leaving) {
    for (int at = 0; at < leaving.size(); at++) {
      lift(leaving.getInt(at), item);
    }
    int member = items.members[item];
    int end = slot == OUT ? items.starts[member + 1] : item + 1;
    for (int moved = slot == OUT ? items.starts[member] : item; moved < end; moved++) {
      seating.seat(moved, slot, way);
      if (visits[moved]++ == 0) {
        visited.add(moved);
      }
    }
    if (slot >= used.slots() || seating.loss() > used.loss()) {
      used = new Room(Math.max(used.slots(), slot + 1), Math.max(used.loss(), seating.loss()));
    }
    budget.spend(100L * (1 + leaving.size()));
  }

  /** Lets an item wait; if it was left out, then with all of its member's. */
  private void lift(int item, int evictor) {
    int member = items.members[item];
    boolean whole = seating.seats.slots[item] == OUT;
    int end = whole ? items.starts[member + 1] : item + 1;
    for (int lifted = whole ? items.starts[member] : item; lifted < end; lifted++) {
      seating.evict(lifted, evictor);
      waiting.enqueue(lifted);
    }
  }
}
