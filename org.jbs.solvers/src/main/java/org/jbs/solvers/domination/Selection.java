package org.jbs.solvers.domination;

import java.util.Arrays;
import java.util.List;

/** The numbers of the chosen stations or nodes. */
public record Selection(List<Integer> chosen) {
  public Selection {
    chosen = List.copyOf(chosen);
  }

  public static Selection of(int... chosen) {
    return new Selection(Arrays.stream(chosen).boxed().toList());
  }
}
