package org.jbs.solvers.discovery;

import java.util.Arrays;
import java.util.List;

/** The nodes at which queries are made, in order. */
public record Queries(List<Integer> nodes) {
  public Queries {
    nodes = List.copyOf(nodes);
  }

  public static Queries of(int... nodes) {
    return new Queries(Arrays.stream(nodes).boxed().toList());
  }
}
