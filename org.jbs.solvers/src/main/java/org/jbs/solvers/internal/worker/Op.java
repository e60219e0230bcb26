package org.jbs.solvers.internal.worker;

/** The words of the protocol: each is followed by its operands. */
public enum Op {
  // Requests, which open a message to the child.
  LINEAR_PROGRAM,
  DISCARD,
  INTEGER_MODEL,
  // Steps that build a linear program.
  COLUMN,
  ROW,
  // Steps that build an integer model.
  VARIABLE,
  LINEAR,
  CLAUSE,
  AT_MOST_ONE,
  INTERVAL,
  NO_OVERLAP,
  HINT,
  OBJECTIVE,
  SOLVE,
  // Replies.
  SOLUTION,
  BOUND,
  DONE,
  FAILED
}
