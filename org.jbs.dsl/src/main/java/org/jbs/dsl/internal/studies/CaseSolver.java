package org.jbs.dsl.internal.studies;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.Answered;
import org.jbs.dsl.internal.analysis.Axis;
import org.jbs.dsl.internal.analysis.Checked;
import org.jbs.dsl.internal.analysis.PreparedStudy;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.analysis.Resolver;
import org.jbs.dsl.internal.ast.LimitClause;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.cases.CaseGrid;
import org.jbs.dsl.internal.cases.CaseRow;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Value;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.kinds.Kinds;
import org.jbs.dsl.internal.kinds.spi.Clauses;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Options;
import org.jbs.solvers.Status;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.spi.Digest;
import org.jbs.solvers.internal.spi.Outcome;

/**
 * Elaborates and solves the single cases of a study. Making it solves the base case. Thread-safe.
 */
final class CaseSolver {
  private final PreparedStudy study;
  private final Incidents incidents;
  private final Faults faults;
  private final Needs needs;
  private final boolean required;

  /**
   * Has the declared values checked. It is not asked again, so that all threads can derive from it.
   */
  private final Resolver declared;

  private final Optional<PreparedTask<?, ?>> baseTask;
  private final Optional<SolvedTask<?, ?>> base;

  CaseSolver(Analysis analysis, PreparedStudy study, StudySettings settings, Incidents incidents) {
    this.study = study;
    this.incidents = incidents;
    faults = new Faults(Imports.of(analysis.resource()));
    needs = new Needs(study.needs(), settings, incidents, faults);
    required = Clauses.find(study.task(), LimitClause.class).isPresent();
    boolean oneThread = settings.threads() == 1;
    Needs.Met met = needs.meet(analysis.resolver(incidents::isStopped), oneThread);
    declared = met.resolver();
    baseTask = declared.task(study.task()).result().filter(task -> met.obstacle().isEmpty());
    study.axes().forEach(axis -> axis.source().ifPresent(source -> Faults.sound(source, declared)));
    // Algorithms and repeats are to be compared, so none of their cases gets a head start.
    boolean independent =
        study.axes().stream()
            .anyMatch(
                axis ->
                    axis.repeated()
                        || axis.role() == Axis.Role.ALGORITHM
                        || axis.role() == Axis.Role.SEED);
    Needs solver = needs;
    base =
        baseTask
            .filter(
                task -> !independent && task.objection(solver.options(task).algorithm()).isEmpty())
            .map(task -> solver.solved(task, oneThread));
  }

  Unit unit() {
    return baseTask.map(PreparedTask::unit).orElse(Kinds.of(study.task()).unit());
  }

  /**
   * Returns the base case, if the cases differ from it by their members alone. Each of them
   * searches on from its answer, so it does too; or any of them could seem to gain by the second
   * search.
   */
  Optional<CaseRow> baseline(boolean oneThread) {
    return base.filter(solved -> study.axes().stream().allMatch(axis -> axis.source().isPresent()))
        .<SolvedTask<?, ?>>map(
            solved ->
                solved.outcome().status() == Status.OPTIMAL
                        || start(needs.options(solved.task())).isEmpty()
                    ? solved
                    : searchOn(solved, oneThread))
        .map(solved -> row(CaseRow.BASE, solved, List.of(), 0));
  }

  private SolvedTask<?, ?> searchOn(SolvedTask<?, ?> solved, boolean oneThread) {
    Options options = needs.options(solved.task());
    return needs.search(solved.task(), options, start(options), oneThread);
  }

  /**
   * Returns the answer that a search starts from. A named algorithm is to show what it achieves by
   * itself.
   */
  private Optional<Answered<?, ?>> start(Options options) {
    return base.filter(solved -> options.algorithm().equals(AlgorithmInfo.AUTO))
        .flatMap(SolvedTask::answered);
  }

  /** Lists the cases; nothing after an error or a stop. */
  Optional<CaseGrid> grid(Reading reading) {
    Place name = Place.ofName(study.study());
    List<Axis> axes = new ArrayList<>();
    long size = 1;
    for (Axis stated : study.axes()) {
      Optional<Axis> axis =
          stated.source().isPresent() ? withMembers(stated, name, reading) : Optional.of(stated);
      if (axis.isEmpty() || incidents.isStopped()) {
        return Optional.empty();
      }
      axes.add(axis.get());
      size *= axis.get().values().size();
      if (size > Limits.CASES) {
        reading.error(
            "too-large",
            name,
            study.name() + " has more than the limit of " + Words.count(Limits.CASES, "case"));
        return Optional.empty();
      }
    }
    return Optional.of(new CaseGrid(axes));
  }

  /**
   * Takes every member that a structure has under any of the study's values, so that no outage is
   * missed.
   */
  private Optional<Axis> withMembers(Axis axis, Place name, Reading reading) {
    Structure source = axis.source().orElseThrow();
    CaseGrid values =
        new CaseGrid(
            study.axes().stream().filter(other -> other.role() == Axis.Role.PARAMETER).toList());
    Set<String> names = new LinkedHashSet<>();
    Optional<String> obstacle = Optional.empty();
    boolean found = false;
    for (int index = 0;
        index < values.size() && names.size() <= Limits.CASES && !incidents.isStopped();
        index++) {
      Needs.Met met = needs.meet(declared.setting(parameters(values, index)), false);
      Optional<ResolvedStructure> structure = Faults.sound(source, met.resolver());
      Optional<List<String>> members = structure.flatMap(resolved -> resolved.namesOf(axis.sort()));
      members.ifPresent(names::addAll);
      found |= members.isPresent();
      if (members.isEmpty() && obstacle.isEmpty()) {
        obstacle =
            structure
                .map(resolved -> source.getName() + " has no such members")
                .or(met::obstacle)
                .or(() -> Optional.of(faults.of(source, met.resolver())));
      }
    }
    if (!found && !incidents.isStopped()) {
      reading.error(
          "needs-answer",
          name,
          study.name() + " cannot vary each " + axis.sort() + ": " + obstacle.orElse(""));
    }
    return found ? Optional.of(axis.withMembers(names)) : Optional.empty();
  }

  /**
   * Returns a digest of what was found for the run, which a time limit can make differ from
   * another's.
   */
  String fingerprint(CaseGrid grid) {
    Digest digest = new Digest().add(baseTask.map(task -> task.digest().get()).orElse(""));
    grid.axes().forEach(axis -> axis.values().forEach(value -> digest.add(value.text())));
    return digest.finish();
  }

  /** Solves a case. What goes wrong in it leaves the others be. */
  CaseRow row(CaseGrid grid, int index, boolean oneThread) {
    try {
      return solve(grid, index, oneThread).row();
    } catch (OutOfMemoryError e) {
      incidents.runOutOfMemory();
      return refused(index, "out of memory");
    } catch (RuntimeException e) {
      incidents.crash(e);
      return refused(index, "internal error: " + e);
    }
  }

  SolvedCase solve(CaseGrid grid, int index, boolean oneThread) {
    Needs.Met met = needs.meet(declared.setting(parameters(grid, index)), oneThread);
    Optional<Structure> source =
        grid.axes().stream()
            .filter(axis -> axis.role() == Axis.Role.GROWTH)
            .findFirst()
            .flatMap(Axis::source);
    Optional<ResolvedStructure> candidates =
        source.flatMap(structure -> Faults.sound(structure, met.resolver()));
    Optional<String> obstacle =
        met.obstacle()
            .or(
                () ->
                    source
                        .filter(structure -> candidates.isEmpty())
                        .map(structure -> faults.of(structure, met.resolver())));
    if (obstacle.isPresent()) {
      return new SolvedCase(refused(index, obstacle.get()), Optional.empty(), Optional.empty());
    }
    Amendment amendment = new Amendment(grid, index, candidates);
    boolean amended = source.isPresent() || study.has(Axis.Role.OUTAGE);
    Resolver resolver = amended ? met.resolver().amending(study.task(), amendment) : met.resolver();
    Checked<PreparedTask<?, ?>> checked = resolver.task(study.task());
    if (checked.result().isEmpty()) {
      return new SolvedCase(
          refused(index, resolver, amendment),
          Optional.empty(),
          amendment
              .result()
              .or(
                  () ->
                      faults
                          .structureOf(study.task())
                          .flatMap(own -> Faults.sound(own, resolver))));
    }
    PreparedTask<?, ?> task = PreparedStudy.unsolved(checked.result().get());
    Options options = options(task, grid, index);
    Optional<String> objection = task.objection(options.algorithm());
    if (objection.isPresent()) {
      return new SolvedCase(
          refused(index, objection.get()), Optional.empty(), Optional.of(task.structure()));
    }

    long began = System.nanoTime();
    SolvedTask<?, ?> solved = needs.search(task, options, start(options), oneThread);
    double seconds = (System.nanoTime() - began) / 1e9;
    // An answer that may leave users out looks the better for each that it loses.
    List<String> lost = isPartial(solved) ? amendment.lostUsers() : List.of();
    return new SolvedCase(
        row(index, solved, lost, seconds), Optional.of(solved), Optional.of(task.structure()));
  }

  private static <I, A> boolean isPartial(SolvedTask<I, A> solved) {
    return solved.outcome().answer().flatMap(solved.task().form()::coverage).isPresent();
  }

  private static Map<String, Value> parameters(CaseGrid grid, int index) {
    return grid.axes().stream()
        .filter(axis -> axis.role() == Axis.Role.PARAMETER)
        .collect(Collectors.toMap(Axis::key, axis -> axis.values().get(grid.rank(index, axis))));
  }

  private Options options(PreparedTask<?, ?> task, CaseGrid grid, int index) {
    Options options = needs.options(task);
    for (Axis axis : grid.axes()) {
      if (axis.role() == Axis.Role.ALGORITHM) {
        options = options.withAlgorithm(axis.word(grid.rank(index, axis)));
      } else if (axis.role() == Axis.Role.SEED) {
        options =
            options.withSeed(
                ((Value.Amount) axis.values().get(grid.rank(index, axis))).number().toLong());
      }
    }
    return options;
  }

  private static CaseRow row(
      int index, SolvedTask<?, ?> solved, List<String> lost, double seconds) {
    Outcome<?> outcome = solved.outcome();
    return new CaseRow(
        index,
        outcome.status(),
        outcome.value(),
        outcome.bound().map(Bound::value).filter(bound -> outcome.refutation().isEmpty()),
        solved.headline(),
        solved.reason(),
        lost,
        outcome.requirement().isPresent(),
        seconds);
  }

  private CaseRow refused(int index, Resolver resolver, Amendment amendment) {
    Checked<?> checked = resolver.task(study.task());
    String reason = faults.of(study.task(), resolver);
    boolean outOfRange =
        checked.findings().diagnostics().stream()
            .anyMatch(found -> found.code().equals("out-of-range"));
    return checked
        .refutation()
        .map(
            proof ->
                new CaseRow(
                    index,
                    Status.INFEASIBLE,
                    Optional.empty(),
                    proof.bound(),
                    "infeasible",
                    reason,
                    outOfRange ? amendment.lostUsers() : List.of(),
                    required,
                    0))
        .orElseGet(() -> refused(index, reason));
  }

  /** Returns the row of a case that was not searched, and of which nothing is proven. */
  private CaseRow refused(int index, String reason) {
    return new CaseRow(
        index,
        Status.UNKNOWN,
        Optional.empty(),
        Optional.empty(),
        "not solved",
        reason,
        List.of(),
        required,
        0);
  }
}
