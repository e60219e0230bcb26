package org.jbs.solvers.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** The names s1, s2, and so on, made when asked for. */
public final class NumberedNames extends AbstractList<String> implements RandomAccess {
  private final String prefix;
  private final int count;

  public NumberedNames(String prefix, int count) {
    this.prefix = prefix;
    this.count = count;
  }

  /** Returns an immutable copy that does not spell out numbered names. */
  public static List<String> copyOf(List<String> names) {
    return names instanceof NumberedNames ? names : List.copyOf(names);
  }

  @Override
  public String get(int index) {
    return prefix + (Objects.checkIndex(index, count) + 1);
  }

  @Override
  public int size() {
    return count;
  }
}
