package org.jbs.dsl.internal.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jbs.dsl.internal.ast.AlgorithmClaim;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.BoundClaim;
import org.jbs.dsl.internal.ast.Claim;
import org.jbs.dsl.internal.ast.GuaranteeClaim;
import org.jbs.dsl.internal.ast.ProofClaim;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.ValueClaim;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.check.Values;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.internal.spi.Outcome;
import org.jbs.solvers.internal.spi.Recheck;

/** Checks the value, bound, proof and guarantee that a solution states about its valid answer. */
final class ClaimCheck<I, A> {
  private static final String UNPROVEN = "unproven-bound";

  private final PreparedTask<I, A> task;
  private final Solution solution;
  private final A answer;
  private final Reading reading;
  private final Values numbers;
  private final Sense sense;
  private final Rational value;
  private final Optional<ProofClaim> proof;
  private final Seal seal;

  ClaimCheck(PreparedTask<I, A> task, Solution solution, A answer, Reading reading) {
    this.task = task;
    this.solution = solution;
    this.answer = answer;
    this.reading = reading;
    numbers = new Values(reading);
    sense = task.problem().sense();
    value = task.problem().value(task.question().instance(), answer);
    proof = claim(ProofClaim.class);
    seal = Seal.read(proof.map(ProofClaim::getSeal).orElse(""));
  }

  /** Returns the result that the solution stands for, if its seal is whole. */
  Optional<Outcome<A>> run() {
    int errors = reading.errors();
    claim(ValueClaim.class).ifPresent(this::checkValue);
    Optional<BoundClaim> stated = claim(BoundClaim.class);
    Optional<Bound> bound = stated.flatMap(this::checkBound);
    if (stated.isEmpty() && proof.isPresent()) {
      Place place = Place.of(proof.get());
      reading.error(
          UNPROVEN, place, "this proof has no bound to prove", place.delete("Remove the proof"));
    }
    Optional<Guarantee> guarantee =
        claim(GuaranteeClaim.class).map(claim -> checkGuarantee(claim, bound));
    String algorithm =
        claim(AlgorithmClaim.class).map(AlgorithmClaim::getAlgorithm).orElse(AlgorithmInfo.AUTO);
    if (bound
        .flatMap(proven -> Requirements.refute(task, proven, () -> Optional.of(value), reading))
        .isEmpty()) {
      Requirements.missed(task, value).ifPresent(limit -> warnOfMiss());
    }
    return bound
        .filter(proven -> reading.errors() == errors && seal.fits(task, proven, guarantee, value))
        .map(
            proven ->
                new Outcome<>(
                    sense,
                    task.options().requirement(),
                    Optional.of(answer),
                    Optional.of(value),
                    bound,
                    Optional.empty(),
                    algorithm,
                    guarantee,
                    List.of(),
                    List.of()));
  }

  private <C extends Claim> Optional<C> claim(Class<C> type) {
    return reading.single(solution.getParts(), type);
  }

  private void warnOfMiss() {
    String message = "the solution has " + task.amount(value) + " and misses this requirement";
    reading.warning(
        "limit-not-met", Requirements.place(task), message, Requirements.relax(task, value));
  }

  private void checkValue(ValueClaim claim) {
    Rational stated = numbers.quantity(claim, AstPackage.Literals.VALUE_CLAIM__VALUE);
    if (!stated.equals(value)) {
      Place place = Place.of(claim, AstPackage.Literals.VALUE_CLAIM__VALUE);
      reading.error(
          "wrong-value",
          place,
          "the answer's value is " + value + ", not " + stated,
          place.replace("Change to " + value, value.toString()));
    }
  }

  private Optional<Bound> checkBound(BoundClaim claim) {
    Bound bound =
        new Bound(
            numbers.quantity(claim, AstPackage.Literals.BOUND_CLAIM__VALUE),
            Objects.requireNonNullElse(claim.getReason(), "the solution proves it"),
            proof
                .map(given -> certificate(given, numbers))
                .orElseGet(() -> new Certificate("none", List.of())));
    Optional<String> objection = objection(bound);
    if (objection.isPresent()) {
      Remedy removal = Place.of(claim).delete("Remove the bound");
      Place place = Place.of(claim, AstPackage.Literals.BOUND_CLAIM__VALUE);
      reading.error(
          UNPROVEN,
          place,
          objection.get(),
          proof.map(given -> removal.and(Place.of(given).delete(""))).orElse(removal));
    }
    return objection.isPresent() ? Optional.empty() : Optional.of(bound);
  }

  private Optional<String> objection(Bound bound) {
    I instance = task.question().instance();
    if (sense.better(value, bound.value())) {
      return Optional.of(bound.value() + " is no bound: the answer itself reaches " + value);
    }
    if (proof.isEmpty()) {
      Rational quick = task.problem().quickBound(instance, reading.cancellation()).value();
      return sense.better(quick, bound.value())
          ? Optional.of(
              "the bound "
                  + bound.value()
                  + " needs a proof; without one, "
                  + quick
                  + " is certain")
          : Optional.empty();
    }
    Recheck recheck = task.problem().recheck(instance, bound.certificate(), reading.cancellation());
    if (recheck instanceof Recheck.Fails fails) {
      return Optional.of("the proof does not hold: " + fails.reason());
    }
    if (seal.vouchesFor(task, bound) && !(recheck instanceof Recheck.Proves)) {
      return Optional.empty();
    }
    if (recheck instanceof Recheck.Proves proves) {
      boolean altered =
          !seal.text().isEmpty()
              && !proves.bound().equals(bound.value())
              && !seal.vouchesFor(task, bound);
      return altered || sense.better(proves.bound(), bound.value())
          ? Optional.of("the proof gives the bound " + proves.bound() + ", not " + bound.value())
          : Optional.empty();
    }
    return Optional.of(
        "this bound rests on a search, and the bound or the model has changed since; solve afresh");
  }

  static Certificate certificate(ProofClaim claim, Values numbers) {
    return new Certificate(
        claim.getMethod(),
        claim.getTerms().stream()
            .map(
                term ->
                    new Certificate.Term(
                        term.getMembers(),
                        numbers.quantity(term, AstPackage.Literals.PROOF_TERM__WEIGHT)))
            .toList());
  }

  private Guarantee checkGuarantee(GuaranteeClaim claim, Optional<Bound> bound) {
    Guarantee guarantee =
        new Guarantee(
            numbers.quantity(claim, AstPackage.Literals.GUARANTEE_CLAIM__RATIO),
            claim.getSource(),
            claim.isExpected());
    boolean follows =
        bound
            .map(Bound::value)
            .filter(
                proven ->
                    guarantee.ratio().compareTo(Rational.ONE) >= 0
                        && (sense == Sense.MINIMISE
                                ? value.compareTo(proven.times(guarantee.ratio()))
                                : proven.compareTo(value.times(guarantee.ratio())))
                            <= 0)
            .isPresent();
    if (!follows && !seal.vouchesFor(task, guarantee, value)) {
      Place place = Place.of(claim);
      String message =
          "this guarantee was not given for this model and value, and does not follow from the bound";
      reading.error("unproven-guarantee", place, message, place.delete("Remove the guarantee"));
    }
    return guarantee;
  }
}
