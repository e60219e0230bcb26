package org.jbs.dsl.internal.cases;

import com.google.common.collect.Comparators;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.dsl.internal.analysis.Axis;
import org.jbs.dsl.internal.analysis.PreparedStudy;
import org.jbs.dsl.internal.kinds.Kinds;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;

/**
 * A study as far as it has come. Immutable: rows that arrive later are not part of it. What sums
 * the rows up is worked out in a pass over them, at each call.
 *
 * @param base the task at the declared values, where outages or candidates can be compared with it
 * @param done how many cases have their row; they are the first ones
 * @param timings whether tables and charts show running times
 */
public record StudyResult(
    PreparedStudy study,
    CaseGrid grid,
    Unit unit,
    Optional<CaseRow> base,
    CaseRows store,
    int done,
    boolean timings) {
  public String name() {
    return study.name();
  }

  public Sense sense() {
    return Kinds.of(study.task()).problem().sense();
  }

  public boolean isComplete() {
    return done == grid.size();
  }

  /** Returns the rows in the order of the grid. */
  public Stream<CaseRow> rows() {
    return store.first(done);
  }

  /** Returns the row of a case that is done. */
  public CaseRow row(int index) {
    return store.get(Objects.checkIndex(index, done));
  }

  /** Returns the rows with their repeats summed up. The last group may still lack some. */
  public Stream<CaseGroup> groups() {
    Iterator<CaseRow> rows = rows().iterator();
    return IntStream.range(0, groupCount()).mapToObj(number -> next(rows));
  }

  private CaseGroup next(Iterator<CaseRow> rows) {
    CaseGroup group = CaseGroup.of(rows.next());
    while (group.count() < grid.repeats() && rows.hasNext()) {
      group = group.with(rows.next());
    }
    return group;
  }

  /** Returns how many groups there are so far. */
  public int groupCount() {
    return (done + grid.repeats() - 1) / grid.repeats();
  }

  /**
   * Returns a line such as "125 cases · 4 infeasible · worst of the others: without s7, 12 rounds
   * (+2)".
   */
  public String headline() {
    return new StudyWords(this).headline();
  }

  /** Returns the headline, and sentences on how to read the results. */
  public List<String> caption() {
    return new StudyWords(this).caption();
  }

  /** Returns the chart. {@link StudyChart#caseOf} tells which case one of its shapes stands for. */
  public Scene chart() {
    return StudyChart.of(this);
  }

  /** Tells whether outages or candidates are varied, so that the cases are ranked. */
  boolean isRanked() {
    return study.has(Axis.Role.OUTAGE) || study.has(Axis.Role.GROWTH);
  }

  /** Returns the first few groups: outages by their harm, and all others the best first. */
  List<CaseGroup> ranked(int most) {
    return groups().collect(Comparators.least(most, ranking()));
  }

  Comparator<CaseGroup> ranking() {
    Comparator<Rational> better = bestFirst();
    Comparator<CaseGroup> bestFirst =
        Comparator.comparingInt((CaseGroup group) -> group.count() - group.values().count())
            .thenComparingInt(CaseGroup::lost)
            .thenComparing(group -> group.value().orElse(Rational.ZERO), better);
    // Of equal values, the one whose bound leaves less hope is the worse.
    bestFirst = bestFirst.thenComparing(group -> group.bound().orElse(Rational.ZERO), better);
    Comparator<CaseGroup> order = isByHarm() ? bestFirst.reversed() : bestFirst;
    return order.thenComparingInt(group -> group.shown().index());
  }

  Comparator<Rational> bestFirst() {
    return sense() == Sense.MINIMISE ? Comparator.naturalOrder() : Comparator.reverseOrder();
  }

  boolean isByHarm() {
    return study.has(Axis.Role.OUTAGE) && !study.has(Axis.Role.GROWTH);
  }
}
