package org.jbs.solvers.internal.keeping;

import static org.jbs.solvers.internal.keeping.Seats.NONE;
import static org.jbs.solvers.internal.keeping.Seats.OUT;

import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * Looks for valid seats at which few members are away from their homes. It proves nothing.
 *
 * <p>All items that still fit at home start there, and {@link EjectionChains} seat the rest. Then
 * clusters of moved items are sent home again and again, and what they evict is seated anew; such a
 * trial stands unless more has changed than before. Each object serves one call.
 */
public final class Reseating {
  /** Steps for setting an item up, which callers charge before they allocate anything. */
  public static final long STEPS_PER_ITEM = 200;

  /** The most members that are moved for one item, where more room would do as well. */
  private static final int LONGEST_CHAIN = 10;

  /** The same where there is no more room. */
  private static final int LONGEST_NEEDED_CHAIN = 40;

  /** The most items that one trial sends home. */
  private static final int LARGEST_CLUSTER = 16;

  /** Fruitless trials before the search ends, for each pair of items that are away. */
  private static final int PATIENCE = 100;

  /** The moves of a trial that must only find some seats, for each item of the instance. */
  private static final int WALK_PER_ITEM = 200;

  private final Items items;
  private final Rivalry rivalry;
  private final Room room;
  private final Seating seating;
  private final SplittableRandom random;
  private final Budget budget;

  /** Prepares a search for seats within a room, which must hold the pinned slots. */
  public Reseating(Items items, Rivalry rivalry, Room room, long seed, Budget budget) {
    this.items = items;
    this.rivalry = rivalry;
    this.room = room;
    this.budget = budget;
    seating = new Seating(items, rivalry, room.slots());
    random = new SplittableRandom(seed);
  }

  /** Returns seats that use more room than the homes only where no short chain was found. */
  public Optional<Seats> mend() {
    return fromHomes(false);
  }

  /** Returns seats that use all the room they need to change less. */
  public Optional<Seats> keep() {
    return fromHomes(true);
  }

  /** Returns valid seats within the room after renumbering their slots and sending items home. */
  public Seats approach(Seats valid) {
    Seats start = Renumbering.towardsHomes(valid, items, room.slots());
    for (int item = 0; item < items.size(); item++) {
      if (!budget.lasts()) {
        return start;
      }
      seating.seat(item, start.slots[item], start.ways[item]);
    }
    reduce(chains(start.slotCount()), () -> room);
    return seating.seats;
  }

  private EjectionChains chains(int slots) {
    Room used = new Room(Math.max(slots, items.pinnedSlots()), seating.loss());
    return new EjectionChains(items, rivalry, seating, used, random, budget);
  }

  private Optional<Seats> fromHomes(boolean generous) {
    seatAtHomes();
    EjectionChains chains = chains(Math.min(room.slots(), items.homes.slotCount()));
    Supplier<Room> usable = generous ? () -> room : chains::used;
    // A pinned item cannot move on to a new slot, so it goes first and those that it evicts do.
    int[] open =
        IntStream.concat(
                IntStream.range(0, items.size()).filter(item -> items.pins[item] != NONE),
                IntStream.range(0, items.size()).filter(item -> items.pins[item] == NONE))
            .filter(item -> seating.seats.slots[item] == NONE)
            .toArray();
    for (int rank = 0; rank < open.length; rank++) {
      long share = budget.left() / (open.length - rank) * 2 / 3;
      int mostChanges =
          generous ? LONGEST_NEEDED_CHAIN : isOptional(open[rank]) ? 0 : LONGEST_CHAIN;
      if (!insert(open[rank], chains, usable.get(), share, mostChanges)) {
        chains.begin(room);
        chains.enqueue(open[rank]);
        if (!chains.settle((long) WALK_PER_ITEM * items.size(), Long.MAX_VALUE)) {
          return Optional.empty();
        }
      }
    }
    reduce(chains, usable);
    return Optional.of(seating.seats);
  }

  /** Tells whether an item has no home to lose and may be left out, so that none need move. */
  private boolean isOptional(int item) {
    return !seating.hasHome(item)
        && Double.isFinite(items.worth.applyAsDouble(items.members[item]));
  }

  private void seatAtHomes() {
    Int2ObjectSortedMap<IntList> bySlot = new Int2ObjectRBTreeMap<>();
    for (int item = 0; item < items.size(); item++) {
      int member = items.members[item];
      if (items.homes.slots[item] != OUT) {
        if (seating.hasHome(item)) {
          bySlot
              .computeIfAbsent(items.homes.slots[item], (int slot) -> new IntArrayList())
              .add(item);
        }
      } else if (seating.out.contains(member)
          || (item == items.starts[member]
              && seating.loss() + items.worth.applyAsDouble(member) <= room.loss())) {
        seating.seat(item, OUT, 0);
      }
    }
    for (IntList slot : bySlot.values()) {
      IntList fitting = budget.lasts() ? rivalry.compatible(slot, items.homes) : IntList.of();
      for (int at = 0; at < fitting.size() && budget.lasts(); at++) {
        int item = fitting.getInt(at);
        seating.seat(item, items.homes.slots[item], items.homes.ways[item]);
      }
    }
  }

  /** Looks for a free seat and then for a chain, and leaves all as it was if there is none. */
  private boolean insert(
      int item, EjectionChains chains, Room usable, long steps, int mostChanges) {
    chains.begin(usable);
    chains.enqueue(item);
    if (chains.settle(1, Long.MAX_VALUE)) {
      return true;
    }
    chains.undo();
    return mostChanges > 0
        && new ShortChain(chains, seating, random, budget, steps).insert(item, usable, mostChanges);
  }

  private void reduce(EjectionChains chains, Supplier<Room> usable) {
    long fruitless = 0;
    while (seating.away.size() > 0 && fruitless < patience() && budget.spend(50)) {
      long before = seating.distance();
      int changed = seating.changed();
      chains.begin(usable.get());
      int sent = sendHome(chains);
      if (!chains.settle(3L * sent + LONGEST_CHAIN, changed + 1) || seating.distance() > before) {
        chains.undo();
      }
      fruitless = seating.distance() < before ? 0 : fruitless + 1;
    }
  }

  private double patience() {
    return PATIENCE * (seating.away.size() + 1.0) * (seating.away.size() + 1.0);
  }

  /** Sends an item home, with those that it drove away and those in its way. Returns how many. */
  private int sendHome(EjectionChains chains) {
    int most = 1 + random.nextInt(LARGEST_CLUSTER);
    IntList cluster = new IntArrayList();
    cluster.add(seating.away.draw(random));
    int sent = 0;
    for (int at = 0; at < cluster.size() && sent < most; at++) {
      int item = cluster.getInt(at);
      if (seating.away.contains(item) && cluster.indexOf(item) == at) {
        sent++;
        cluster.addAll(seating.victimsOf(item));
        IntList evicted = chains.sendHome(item);
        IntList displaced = seating.victimsOf(item);
        for (int other : evicted.toIntArray()) {
          cluster.addAll(seating.victimsOf(other));
          if (!displaced.contains(other)) {
            cluster.add(other);
          }
        }
      }
    }
    return sent;
  }
}
