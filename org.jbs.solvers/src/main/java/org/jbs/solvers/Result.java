package org.jbs.solvers;

import java.util.List;
import java.util.Optional;

/** What a search found and proved. Immutable; not for clients to implement. */
public interface Result<A> {
  Status status();

  /** Returns the best answer found, even if it misses the requirement. */
  Optional<A> answer();

  /** Returns the value of the {@link #answer}, if there is one. */
  Optional<Rational> value();

  /** Returns the best proven limit on the value of any answer. */
  Optional<Bound> bound();

  /** Returns why the instance has no answer at all, where that is proven. */
  Optional<Violation> refutation();

  /** Returns the name of the algorithm that was asked for. */
  String algorithm();

  /** Returns the algorithm's worst-case ratio, if it has one that holds for this instance. */
  Optional<Guarantee> guarantee();

  /** Returns what a user should know about the run, such as a guarantee that is void. */
  List<String> warnings();

  /** Returns how value and bound moved. */
  List<Progress> history();
}
