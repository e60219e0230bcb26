package org.jbs.solvers.internal.worker;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jbs.solvers.Bound;

/** Marks and recognises the proofs that rest on CP-SAT, which gives no certificate to recheck. */
public final class SolverWord {
  /** The release of OR-Tools that is shipped. */
  static final String VERSION = "9.15";

  private static final String BEFORE = "; this rests on the word of CP-SAT ";
  private static final String AFTER = ", which is not rechecked";

  /** What ends the reason of such a bound or refutation. Stored solutions hold these words. */
  static final String CAVEAT = BEFORE + VERSION + AFTER;

  private static final Pattern ANY_VERSION =
      Pattern.compile(Pattern.quote(BEFORE) + "(\\d+\\.\\d+)" + Pattern.quote(AFTER));

  private SolverWord() {}

  /** Names the solver on whose word a bound rests, as in {@code cp-sat-9.15}, if there is one. */
  public static Optional<String> of(Bound bound) {
    Matcher caveat = ANY_VERSION.matcher(bound.reason());
    return caveat.find() ? Optional.of("cp-sat-" + caveat.group(1)) : Optional.empty();
  }
}
