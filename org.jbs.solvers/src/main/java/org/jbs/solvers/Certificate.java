package org.jbs.solvers;

import java.util.List;

/**
 * The evidence for a bound, in terms of the instance's names.
 *
 * @param method how the terms prove the bound, such as {@code clique}: lower-case words joined by
 *     hyphens
 */
public record Certificate(String method, List<Term> terms) {
  /** The method of a bound that rests on a finished exact search; its terms say where. */
  public static final String SEARCH = "search";

  public Certificate {
    terms = List.copyOf(terms);
  }

  /** Returns a certificate with one term of weight 1 for each name. */
  public static Certificate of(String method, List<String> names) {
    return new Certificate(
        method, names.stream().map(name -> new Term(List.of(name), Rational.ONE)).toList());
  }

  /** Returns the distinct names in the terms, in order. */
  public List<String> names() {
    return terms.stream().flatMap(term -> term.names().stream()).distinct().toList();
  }

  /** One or more names, with a weight. */
  public record Term(List<String> names, Rational weight) {
    public Term {
      names = List.copyOf(names);
    }
  }
}
