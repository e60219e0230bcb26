package org.jbs.dsl.internal.kinds.dominate;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.forms.AnswerForm;
import org.jbs.dsl.internal.kinds.forms.ChosenForm;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Violation;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.Stations;
import org.jbs.solvers.domination.internal.ServiceProblem;
import org.jbs.solvers.internal.Words;

/** Asks for a cheapest choice of stations or nodes. */
public abstract class SelectionQuestion<I> implements Question<I, CoveringSet> {
  private final ServiceProblem<I> problem;
  private final I instance;
  private final Members members;
  private final Decimals weights;

  protected SelectionQuestion(
      ServiceProblem<I> problem, I instance, Members members, Decimals weights) {
    this.problem = problem;
    this.instance = instance;
    this.members = members;
    this.weights = weights;
  }

  public static Stations stationsOf(ResolvedNetwork network) {
    return new Stations(
        network.stations(),
        network.ranges(),
        network.weights(),
        network.square() ? Stations.Shape.SQUARE : Stations.Shape.DISK);
  }

  @Override
  public final I instance() {
    return instance;
  }

  /** Returns the texts to show beside the members, by sort. */
  protected abstract Map<Members, IntFunction<String>> hints(CoveringSet selection);

  @Override
  public final AnswerForm<CoveringSet> form() {
    return new ChosenForm<CoveringSet>(members, weights, CoveringSet::chosen, CoveringSet::new) {
      @Override
      public Map<Members, IntFunction<String>> hints(CoveringSet selection) {
        return SelectionQuestion.this.hints(selection);
      }

      @Override
      public List<Integer> corrections(CoveringSet selection) {
        return problem.completion(instance, selection);
      }

      /**
       * Offers to complete a bare list; beside a stated value, that would leave the value wrong.
       */
      @Override
      public List<Remedy> remedies(Violation fault, Solution solution) {
        if (solution.getParts().size() != 1 || lists(solution).isEmpty()) {
          return List.of();
        }
        List<Integer> typed =
            lists(solution).get(0).getMembers().stream().map(members::indexOf).toList();
        List<String> added =
            problem.completion(instance, new CoveringSet(typed)).stream()
                .map(members.names()::get)
                .toList();
        return added.isEmpty()
            ? List.of()
            : adding("Add " + Words.list(added), added, solution).stream().toList();
      }
    };
  }
}
