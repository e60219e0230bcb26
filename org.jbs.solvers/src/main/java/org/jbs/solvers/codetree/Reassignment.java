package org.jbs.solvers.codetree;

import java.util.List;

/** The places of a new code and of those that move for it. Codes not listed stay where they are. */
public record Reassignment(List<Code> placed) {
  public Reassignment {
    placed = List.copyOf(placed);
  }
}
