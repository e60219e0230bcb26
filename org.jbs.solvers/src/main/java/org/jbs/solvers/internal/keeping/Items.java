package org.jbs.solvers.internal.keeping;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What is to be seated. A member, such as a user, has an item for each slot that it needs, and has
 * changed if one of them is not at its home.
 */
public final class Items {
  final int[] starts;
  final int[] members;
  final Seats homes;
  final int[] pins;
  final IntToDoubleFunction worth;

  /**
   * Describes the items.
   *
   * @param starts each member's first item, and at last the number of items
   * @param homes the earlier seats, as far as an item alone could still take them
   * @param pins the slot that each item must have, or {@link Seats#NONE}
   * @param worth what is lost by leaving a member out; infinite if it must be seated
   */
  public Items(int[] starts, Seats homes, int[] pins, IntToDoubleFunction worth) {
    this.starts = starts;
    this.homes = homes;
    this.pins = pins;
    this.worth = worth;
    members = new int[homes.size()];
    for (int member = 0; member + 1 < starts.length; member++) {
      Arrays.fill(members, starts[member], starts[member + 1], member);
    }
  }

  /** Describes members that each need one slot, whichever it is. */
  public static Items single(Seats homes) {
    return new Items(
        IntStream.rangeClosed(0, homes.size()).toArray(),
        homes,
        new Seats(homes.size()).slots,
        member -> Double.POSITIVE_INFINITY);
  }

  int size() {
    return members.length;
  }

  /** Returns the slots up to the last pinned one. */
  int pinnedSlots() {
    return Arrays.stream(pins).max().orElse(Seats.NONE) + 1;
  }
}
