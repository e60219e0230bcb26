package org.jbs.dsl.internal.cases;

import java.util.List;
import java.util.stream.Collectors;
import org.jbs.dsl.internal.analysis.Axis;

/**
 * Numbers the combinations of a study's values from 0. The last axis turns fastest, but repeats
 * come last of all, so that the cases which are summarised together follow each other.
 */
public final class CaseGrid {
  private final List<Axis> axes;
  private final int[] strides;
  private final int size;
  private final int repeats;

  /** Takes axes that have their members, and no more than the limit of combinations. */
  public CaseGrid(List<Axis> axes) {
    this.axes = List.copyOf(axes);
    strides = new int[axes.size()];
    repeats = lay(true, 1);
    size = lay(false, repeats);
  }

  private int lay(boolean repeated, int first) {
    int stride = first;
    for (int axis = axes.size() - 1; axis >= 0; axis--) {
      if (axes.get(axis).repeated() == repeated) {
        strides[axis] = stride;
        stride *= axes.get(axis).values().size();
      }
    }
    return stride;
  }

  public List<Axis> axes() {
    return axes;
  }

  /** Returns the axes that are not repeats. */
  public List<Axis> varied() {
    return axes.stream().filter(axis -> !axis.repeated()).toList();
  }

  public int size() {
    return size;
  }

  /** Returns how many cases are summarised together; 1 without repeats. */
  public int repeats() {
    return repeats;
  }

  /** Returns which of an axis's values a case has. */
  public int rank(int index, Axis axis) {
    int position = 0;
    while (!axes.get(position).key().equals(axis.key())) {
      position++;
    }
    return index / strides[position] % axis.values().size();
  }

  /** Names a case, such as "reach 150 m, using auto, drop 3". */
  public String label(int index) {
    return label(index, axes);
  }

  /** Names a case by some of its axes. */
  public String label(int index, List<Axis> some) {
    return some.stream()
        .map(axis -> axis.key() + " " + axis.word(rank(index, axis)))
        .collect(Collectors.joining(", "));
  }
}
