package org.jbs.dsl.ide;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.cases.CaseGroup;
import org.jbs.dsl.internal.cases.StudyResult;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.solvers.Status;

/**
 * What the editors show of a study's rows so far. It is worked out once, away from the UI thread.
 *
 * @param room how many marks the small chart has in the end
 * @param isProven whether every case is done, and is optimal or infeasible
 * @param refutes whether some case is proven to miss the requirement
 */
record StudyProgress(
    StudyResult result,
    String headline,
    List<StudyPreview.Mark> marks,
    int room,
    boolean isProven,
    boolean refutes,
    Supplier<Scene> chart,
    Supplier<CaseTable> table) {
  private static final int MOST_MARKS = 48;

  static StudyProgress of(StudyKey key, StudyResult result) {
    int groups = result.grid().size() / Math.max(1, result.grid().repeats());
    int room = Math.min(MOST_MARKS, groups);
    return new StudyProgress(
        result,
        result.headline(),
        marks(result, groups, room),
        room,
        result.isComplete()
            && result
                .rows()
                .allMatch(
                    row -> row.status() == Status.OPTIMAL || row.status() == Status.INFEASIBLE),
        result.rows().anyMatch(row -> row.required() && row.status() == Status.INFEASIBLE),
        Suppliers.memoize(result::chart),
        Suppliers.memoize(() -> CaseTable.of(key, result)));
  }

  private static List<StudyPreview.Mark> marks(StudyResult result, int groups, int room) {
    List<DoubleSummaryStatistics> values = new ArrayList<>();
    BitSet unmet = new BitSet();
    Iterator<CaseGroup> done = result.groups().iterator();
    for (long rank = 0; done.hasNext(); rank++) {
      CaseGroup group = done.next();
      int mark = (int) (rank * room / groups);
      if (mark == values.size()) {
        values.add(new DoubleSummaryStatistics());
      }
      group.value().ifPresent(value -> values.get(mark).accept(value.toDouble()));
      unmet.set(mark, unmet.get(mark) || group.unmet() > 0);
    }
    DoubleSummaryStatistics means =
        values.stream()
            .filter(each -> each.getCount() > 0)
            .mapToDouble(DoubleSummaryStatistics::getAverage)
            .summaryStatistics();
    double spread = means.getMax() - means.getMin();
    return IntStream.range(0, values.size())
        .mapToObj(
            mark ->
                new StudyPreview.Mark(
                    values.get(mark).getCount() > 0 && spread > 0
                        ? (values.get(mark).getAverage() - means.getMin()) / spread
                        : 0.5,
                    !unmet.get(mark)))
        .toList();
  }
}
