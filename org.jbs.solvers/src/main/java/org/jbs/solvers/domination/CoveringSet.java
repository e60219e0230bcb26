package org.jbs.solvers.domination;

import java.util.Arrays;
import java.util.List;

/** The chosen stations or nodes, by number. */
public record CoveringSet(List<Integer> chosen) {
  public CoveringSet {
    chosen = List.copyOf(chosen);
  }

  public static CoveringSet of(int... chosen) {
    return new CoveringSet(Arrays.stream(chosen).boxed().toList());
  }
}
