package org.jbs.solvers.colouring;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The colour of each node, counted from 1; 0 stands for none. Immutable. */
public final class Colours {
  private final int[] colours;

  private Colours(int[] colours) {
    this.colours = colours;
  }

  /** Copies the colours, one for each node in order. */
  public static Colours of(int... colourByNode) {
    return new Colours(colourByNode.clone());
  }

  /** Returns the number of nodes. */
  public int size() {
    return colours.length;
  }

  public int colourOf(int node) {
    return colours[node];
  }

  /** Returns how many different colours are used. */
  public int count() {
    return new IntOpenHashSet(Arrays.stream(colours).filter(colour -> colour > 0).iterator())
        .size();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Colours that && Arrays.equals(colours, that.colours);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(colours);
  }

  @Override
  public String toString() {
    return Arrays.toString(colours);
  }
}
