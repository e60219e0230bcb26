package org.jbs.dsl.internal.kinds.spi;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jbs.dsl.internal.kinds.forms.ChosenForm;
import org.jbs.dsl.internal.kinds.forms.Plan;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.AbstractProblem;

/**
 * Mends a choice of members by its form's completion, and else by adding or dropping those that the
 * checker names. No member is added or dropped twice.
 */
final class ChosenMender<I, A> implements Mender<A> {
  /** What a check is charged for each member, and at least, as some take far more than that. */
  private static final long STEPS_PER_MEMBER = 300;

  private static final long STEPS_PER_CHECK = 500_000;

  private final AbstractProblem<I, A> problem;
  private final I instance;
  private final ChosenForm<A> form;
  private final Members members;
  private final long checkSteps;

  ChosenMender(
      AbstractProblem<I, A> problem, I instance, ChosenForm<A> form, ResolvedStructure structure) {
    this.problem = problem;
    this.instance = instance;
    this.form = form;
    members = form.membersIn(ChosenForm.TABLE, 0).orElseThrow();
    checkSteps =
        STEPS_PER_CHECK
            + STEPS_PER_MEMBER * structure.members().stream().mapToLong(Members::size).sum();
  }

  @Override
  public Members members() {
    return members;
  }

  @Override
  public Plan plan(A answer) {
    Set<Integer> chosen = Set.copyOf(form.listed(answer));
    return Plan.of(
        members, member -> chosen.contains(member) ? List.of(Plan.Spot.CHOSEN) : List.of());
  }

  @Override
  public String describe(Plan.Spot spot) {
    return "chosen";
  }

  @Override
  public A ordered(A answer) {
    return form.choosing(form.listed(answer).stream().sorted().toList());
  }

  @Override
  public Optional<A> mend(Plan plan, long seed, Budget budget) {
    BitSet chosen = new BitSet();
    for (int member = 0; member < members.size(); member++) {
      chosen.set(member, !plan.spotsOf(members.names().get(member)).isEmpty());
    }
    BitSet touched = new BitSet();
    while (budget.spend(checkSteps)) {
      A answer = form.choosing(chosen.stream().boxed().toList());
      List<Violation> faults = problem.check(instance, answer);
      if (faults.isEmpty()) {
        return Optional.of(answer);
      }
      BitSet flipped = new BitSet();
      form.corrections(answer).forEach(flipped::set);
      flipped.andNot(touched);
      if (flipped.isEmpty()) {
        flipped = culprits(faults, chosen, touched);
      }
      if (flipped.isEmpty() && problem.sense() == Sense.MAXIMISE) {
        leastMissed(chosen, touched, budget).ifPresent(flipped::set);
      }
      if (flipped.isEmpty()) {
        break;
      }
      chosen.xor(flipped);
      touched.or(flipped);
    }
    return Optional.empty();
  }

  /** Where the choice as a whole is too much: returns the member that it can best do without. */
  private Optional<Integer> leastMissed(BitSet chosen, BitSet touched, Budget budget) {
    Map<Integer, Rational> values = new LinkedHashMap<>();
    for (int member : chosen.stream().filter(any -> !touched.get(any)).toArray()) {
      if (!budget.spend(checkSteps)) {
        return Optional.empty();
      }
      A fewer = form.choosing(chosen.stream().filter(other -> other != member).boxed().toList());
      String name = members.names().get(member);
      if (problem.check(instance, fewer).stream()
          .noneMatch(fault -> fault.names().contains(name))) {
        values.put(member, problem.value(instance, fewer));
      }
    }
    return values.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** Picks a member for each fault: one whose change costs value, and of those the most named. */
  private BitSet culprits(List<Violation> faults, BitSet chosen, BitSet touched) {
    Map<String, Long> mentions =
        faults.stream()
            .flatMap(fault -> fault.names().stream())
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    boolean drops = problem.sense() == Sense.MAXIMISE;
    BitSet picked = new BitSet();
    for (Violation fault : faults) {
      List<Integer> named =
          fault.names().stream()
              .map(members::indexOf)
              .filter(member -> member >= 0 && !touched.get(member))
              .toList();
      if (named.stream().noneMatch(picked::get)) {
        named.stream()
            .max(
                Comparator.comparing((Integer member) -> chosen.get(member) == drops)
                    .thenComparing(
                        member -> mentions.getOrDefault(members.names().get(member), 0L)))
            .ifPresent(picked::set);
      }
    }
    return picked;
  }
}
