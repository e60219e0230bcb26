package org.jbs.solvers;

/**
 * An algorithm as users see it.
 *
 * @param name what follows {@code using}: lower-case words joined by hyphens
 * @param summary one sentence on what it does and what input it needs
 * @param guarantee its promise in words, such as "optimal" or "at most 2 times the optimum"
 * @param source where it is published, or "JBS"
 */
public record AlgorithmInfo(String name, String summary, String guarantee, String source) {
  /** The name of every problem's default. */
  public static final String AUTO = "auto";
}
