package org.jbs.dsl.ide;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jbs.dsl.internal.analysis.Axis;
import org.jbs.dsl.internal.cases.StudyChart;
import org.jbs.dsl.internal.cases.StudyResult;

/**
 * The cases of a study that are done, for reading. A row's number is that of its case.
 *
 * @param study equal for the tables of one study, while edits leave it as it is
 */
public record CaseTable(Object study, List<String> columns, List<Row> rows) {
  /** The outputs of a run have all rows. */
  static final int MOST_ROWS = 5000;

  /** A case, and whether it has an answer that meets the requirement. */
  public record Row(List<String> cells, boolean isMet) {}

  static CaseTable of(Object study, StudyResult result) {
    List<Axis> axes = result.grid().axes();
    return new CaseTable(
        study,
        Stream.concat(axes.stream().map(Axis::key), Stream.of("result", "why")).toList(),
        result
            .rows()
            .limit(MOST_ROWS)
            .map(
                row ->
                    new Row(
                        Stream.concat(
                                axes.stream()
                                    .map(axis -> axis.word(result.grid().rank(row.index(), axis))),
                                Stream.of(row.headline(), row.reason()))
                            .toList(),
                        row.isMet()))
            .toList());
  }

  /** Returns the case that a shape of the chart stands for, if it stands for one. */
  public static OptionalInt caseOf(String member) {
    return StudyChart.caseOf(member);
  }
}
