package org.jbs.solvers;

import java.util.List;
import java.util.Optional;

/** What a search found and proved. Immutable; not for clients to implement. */
public interface Result<A> {
  Status status();

  /** Returns the best answer found, even if it misses the requirement. */
  Optional<A> answer();

  Optional<Rational> value();

  Optional<Bound> bound();

  /** Returns why the instance has no answer at all, where that is proven. */
  Optional<Violation> refutation();

  String algorithm();

  Optional<Guarantee> guarantee();

  List<String> warnings();

  /** Returns how value and bound moved. */
  List<Progress> history();
}
