package org.jbs.solvers.colouring.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.colouring.Colours;
import org.jbs.solvers.internal.graph.GreedyColouring;

/** Converts between answers and the searches' own forms, whose colours count from 0. */
final class Palette {
  private Palette() {}

  /** Numbers the colours from 1 in the order of their first nodes. */
  static Colours colours(int[] raw) {
    int[] numbers = new int[GreedyColouring.count(raw)];
    int[] colours = new int[raw.length];
    int used = 0;
    for (int node = 0; node < raw.length; node++) {
      if (numbers[raw[node]] == 0) {
        numbers[raw[node]] = ++used;
      }
      colours[node] = numbers[raw[node]];
    }
    return Colours.of(colours);
  }

  static int[] raw(Colours colours) {
    return IntStream.range(0, colours.size()).map(node -> colours.colourOf(node) - 1).toArray();
  }

  /** Returns the nodes of each colour, the largest class first. */
  static List<int[]> classes(int[] raw) {
    List<IntArrayList> classes =
        Stream.generate(IntArrayList::new).limit(GreedyColouring.count(raw)).toList();
    for (int node = 0; node < raw.length; node++) {
      classes.get(raw[node]).add(node);
    }
    return classes.stream()
        .map(IntArrayList::toIntArray)
        .sorted(Comparator.comparingInt(members -> -members.length))
        .toList();
  }

  /** Numbers the given classes in order; nodes outside them get no colour. */
  static int[] raw(List<int[]> classes, int size) {
    int[] raw = GreedyColouring.blank(size);
    for (int colour = 0; colour < classes.size(); colour++) {
      for (int node : classes.get(colour)) {
        raw[node] = colour;
      }
    }
    return raw;
  }
}
