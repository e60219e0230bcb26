package org.jbs.solvers.internal.setcover;

/**
 * An independent part of a kernel, with its best cover and bound. One thread proves; any may
 * improve.
 */
final class Part {
  /** Beyond this many sets in a cover, exact search has no hope. */
  private static final int SEARCHABLE = 600;

  final Subsystem place;
  final SetSystem system;
  final Incumbent incumbent;
  private final Relaxation relaxation;
  private volatile Prices prices;
  private volatile long bound;

  Part(Subsystem place) {
    this.place = place;
    system = place.system;
    incumbent = new Incumbent(system, GreedyCover.of(system));
    relaxation = new Relaxation(system);
    prices = Prices.quick(system);
    bound = prices.bound();
  }

  long bound() {
    return bound;
  }

  Prices prices() {
    return prices;
  }

  boolean isOpen() {
    return bound < incumbent.cost();
  }

  boolean isRelaxed() {
    return relaxation.isSolved();
  }

  boolean isSearchable() {
    return incumbent.size() <= SEARCHABLE;
  }

  void raiseBound(long proven) {
    bound = Math.max(bound, proven);
  }

  /** Goes on with the relaxation, and rounds it. */
  void relax(Effort effort) {
    relaxation.improve(incumbent.cost(), effort);
    if (relaxation.prices().sum() > prices.sum()) {
      prices = relaxation.prices();
      raiseBound(prices.bound());
    }
    if (isOpen()) {
      incumbent.offer(GreedyCover.guidedBy(system, relaxation.shares()));
    }
  }

  /** Searches for the optimum from scratch, which closes the part if the effort suffices. */
  void search(Effort effort) {
    long limit = incumbent.cost();
    BranchAndBound search = new BranchAndBound(effort);
    int[] found = search.cheapestBelow(limit, system, relaxation);
    if (found != null) {
      incumbent.offer(found);
    }
    if (search.isFinished()) {
      raiseBound(found == null ? limit : system.cost(found));
    }
  }
}
