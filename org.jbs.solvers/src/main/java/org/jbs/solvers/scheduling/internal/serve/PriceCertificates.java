package org.jbs.solvers.scheduling.internal.serve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.NameIndex;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.scheduling.internal.proof.UserWindows;
import org.jbs.solvers.scheduling.internal.proof.UserWindows.Priced;

/**
 * Rechecks a {@link PriceBound}. A term with one name prices a station. One with two prices the
 * second, a user, in the window that the first stands for.
 */
final class PriceCertificates {
  private static final long STEPS = 60_000_000;

  /** More than all users are worth together, and small enough for a window's sum. */
  private static final Rational GREATEST_PRICE = Rational.of(2_000_000_000_000_000L);

  private final Candidates candidates;
  private final NameIndex stations;
  private final NameIndex users;
  private final long[] stationPrices;
  private final Map<String, Map<Integer, Long>> windows = new LinkedHashMap<>();
  private final BitSet pricedUsers = new BitSet();

  private PriceCertificates(Candidates candidates) {
    this.candidates = candidates;
    stations = new NameIndex(candidates.network.stations().names());
    users = new NameIndex(candidates.network.users().names());
    stationPrices = new long[stations.names().size()];
  }

  static Recheck recheck(Candidates candidates, Certificate proof, BooleanSupplier cancelled) {
    PriceCertificates reader = new PriceCertificates(candidates);
    for (Certificate.Term term : proof.terms()) {
      Optional<String> fault = reader.read(term);
      if (fault.isPresent()) {
        return new Recheck.Fails(fault.get());
      }
    }
    return reader.evaluate(new Budget(STEPS, cancelled));
  }

  /** Takes in a term, or says what is wrong with it. Any price is sound, so it may be rounded. */
  private Optional<String> read(Certificate.Term term) {
    List<String> names = term.names();
    if (names.isEmpty() || names.size() > 2) {
      return Optional.of("each term must name a station, or a window and a user in it");
    }
    String name = names.get(names.size() - 1);
    Rational units = term.weight().dividedBy(candidates.weightOf(1));
    if (units.signum() < 0 || units.compareTo(GREATEST_PRICE) > 0) {
      return Optional.of("the price of " + name + " is negative or more than all users weigh");
    }
    int member = (names.size() == 1 ? stations : users).indexOf(name);
    if (member < 0) {
      return Optional.of("there is no " + (names.size() == 1 ? "station " : "user ") + name);
    }
    if (names.size() == 1 ? stationPrices[member] > 0 : pricedUsers.get(member)) {
      return Optional.of(name + " is priced twice");
    }
    if (names.size() == 1) {
      stationPrices[member] = units.toLong();
      return Optional.empty();
    }
    pricedUsers.set(member);
    Map<Integer, Long> window = windows.computeIfAbsent(names.get(0), key -> new LinkedHashMap<>());
    window.put(member, units.toLong());
    return window.size() > UserWindows.MOST_USERS
        ? Optional.of("a window has more than " + UserWindows.MOST_USERS + " users")
        : Optional.empty();
  }

  private Recheck evaluate(Budget budget) {
    UserWindows search = new UserWindows(candidates.network);
    List<Priced> priced = new ArrayList<>();
    for (Map<Integer, Long> window : windows.values()) {
      int[] members = window.keySet().stream().mapToInt(user -> user).toArray();
      long[] prices = window.values().stream().mapToLong(price -> price).toArray();
      OptionalLong heaviest = search.heaviestRound(members, prices, budget);
      if (heaviest.isEmpty()) {
        return new Recheck.NeedsSearch();
      }
      priced.add(new Priced(members, prices, heaviest.getAsLong()));
    }
    return PriceBound.of(candidates, stationPrices, budget)
        .<Recheck>map(bound -> new Recheck.Proves(bound.value(priced)))
        .orElse(new Recheck.NeedsSearch());
  }
}
