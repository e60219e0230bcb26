package org.jbs.solvers.internal.keeping;

import static org.jbs.solvers.internal.keeping.Seats.NONE;
import static org.jbs.solvers.internal.keeping.Seats.OUT;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.jbs.solvers.internal.setcover.IndexSet;

/** Where the items are during a search, how far that is from their homes, and the way back. */
final class Seating {
  private static final int JOURNAL_FIELDS = 4;

  final Seats seats;

  /** The items that have a home and are not there. */
  final IndexSet away;

  /** The members that are left out. */
  final IndexSet out;

  private final Items items;
  private final Rivalry rivalry;
  private final int mostSlots;

  /** Who drove each item from its home, and the reverse, which may hold outdated entries. */
  private final int[] evictors;

  private final Int2ObjectMap<IntList> victims = new Int2ObjectOpenHashMap<>();
  private final int[] strays;
  private final IntArrayList journal = new IntArrayList();
  private int changed;
  private double loss;

  /** Starts with no item seated. Homes beyond the slots allowed count as none. */
  Seating(Items items, Rivalry rivalry, int mostSlots) {
    this.items = items;
    this.rivalry = rivalry;
    this.mostSlots = mostSlots;
    seats = new Seats(items.size());
    away = new IndexSet(items.size());
    out = new IndexSet(items.starts.length);
    evictors = new int[items.size()];
    Arrays.fill(evictors, NONE);
    strays = new int[items.starts.length];
    for (int item = 0; item < items.size(); item++) {
      count(item, 1);
    }
  }

  boolean hasHome(int item) {
    return items.homes.slots[item] != NONE && items.homes.slots[item] < mostSlots;
  }

  boolean isHome(int item) {
    return isHome(item, seats.slots[item], seats.ways[item]);
  }

  boolean isHome(int item, int slot, int way) {
    return slot != NONE
        && slot == items.homes.slots[item]
        && (slot == OUT || way == items.homes.ways[item]);
  }

  /** Counts the members with an item that is not at home, also those that have none. */
  int changed() {
    return changed;
  }

  /** Returns what the search minimises: the changed members, and then the items away. */
  long distance() {
    return (long) changed << Integer.SIZE | away.size();
  }

  double loss() {
    return out.size() == 0 ? 0 : loss;
  }

  /** Returns the items that this one has driven from their homes. */
  IntList victimsOf(int item) {
    IntList known = victims.computeIfAbsent(item, (int first) -> new IntArrayList());
    known.removeIf((int victim) -> evictors[victim] != item);
    return known;
  }

  void seat(int item, int slot, int way) {
    move(item, slot, way, isHome(item, slot, way) ? NONE : evictors[item]);
  }

  void evict(int item, int evictor) {
    move(item, NONE, 0, isHome(item) ? evictor : evictors[item]);
  }

  /** Makes the moves so far final. */
  void commit() {
    journal.clear();
  }

  /** Takes back the moves since the last commit. */
  void undo() {
    for (int at = journal.size() - JOURNAL_FIELDS; at >= 0; at -= JOURNAL_FIELDS) {
      apply(
          journal.getInt(at),
          journal.getInt(at + 1),
          journal.getInt(at + 2),
          journal.getInt(at + 3));
    }
    journal.clear();
  }

  private void move(int item, int slot, int way, int evictor) {
    journal.add(item);
    journal.add(seats.slots[item]);
    journal.add(seats.ways[item]);
    journal.add(evictors[item]);
    apply(item, slot, way, evictor);
  }

  private void apply(int item, int slot, int way, int evictor) {
    int member = items.members[item];
    boolean leads = item == items.starts[member];
    count(item, -1);
    if (seats.slots[item] >= 0) {
      rivalry.leave(item, seats.slots[item], seats.ways[item]);
    } else if (seats.slots[item] == OUT && leads) {
      out.remove(member);
      loss -= items.worth.applyAsDouble(member);
    }
    seats.set(item, slot, way);
    if (slot >= 0) {
      rivalry.enter(item, slot, way);
    } else if (slot == OUT && leads) {
      out.add(member);
      loss += items.worth.applyAsDouble(member);
    }
    count(item, 1);
    if (evictor != NONE && evictor != evictors[item]) {
      victimsOf(evictor).add(item);
    }
    evictors[item] = evictor;
  }

  /** Adds an item to the tallies of what is not at home, or takes it off. */
  private void count(int item, int sign) {
    if (isHome(item)) {
      return;
    }
    int member = items.members[item];
    changed -= strays[member] > 0 ? 1 : 0;
    strays[member] += sign;
    changed += strays[member] > 0 ? 1 : 0;
    if (hasHome(item) && sign > 0) {
      away.add(item);
    } else if (hasHome(item)) {
      away.remove(item);
    }
  }
}
