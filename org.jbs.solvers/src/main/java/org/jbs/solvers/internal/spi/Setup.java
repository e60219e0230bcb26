package org.jbs.solvers.internal.spi;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What JBS's own callers may ask of a solve beyond the public options.
 *
 * @param start a valid answer to begin with. The result is no worse, and the local searches of
 *     {@code auto} go on from it. Do not give one where the result is to show what a named or an
 *     online algorithm achieves.
 * @param oneThread whether an untimed solve keeps to the calling thread, for callers that fill the
 *     cores with solves of their own. The result is the same.
 * @param watcher gets, at each improvement, a way to obtain the checked result so far. That costs a
 *     check of the answer, so a watcher does it on its own thread.
 */
public record Setup<A>(
    Optional<A> start, boolean oneThread, Consumer<Supplier<Outcome<A>>> watcher) {

  /** Returns the setup of an ordinary solve. */
  public static <A> Setup<A> plain() {
    return new Setup<>(Optional.empty(), false, snapshot -> {});
  }

  public Setup<A> startingFrom(A answer) {
    return new Setup<>(Optional.of(answer), oneThread, watcher);
  }

  public Setup<A> onCallingThread() {
    return new Setup<>(start, true, watcher);
  }

  public Setup<A> watchedBy(Consumer<Supplier<Outcome<A>>> receiver) {
    return new Setup<>(start, oneThread, receiver);
  }
}
