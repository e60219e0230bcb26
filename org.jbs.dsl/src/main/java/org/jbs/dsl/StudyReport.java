package org.jbs.dsl;

import java.util.List;
import org.jbs.dsl.internal.cases.StudyResult;
import org.jbs.dsl.internal.cases.StudyWords;
import org.jbs.dsl.internal.kinds.forms.AnswerTable;
import org.jbs.dsl.internal.output.StudyTables;

/** What a study has given, or has given so far. */
public final class StudyReport {
  private final StudyResult result;

  StudyReport(StudyResult result) {
    this.result = result;
  }

  public String name() {
    return result.name();
  }

  /** Returns how many cases it has. */
  public int size() {
    return result.grid().size();
  }

  /** Returns how many of them are done. */
  public int done() {
    return result.done();
  }

  /**
   * Returns a headline such as "6 cases · from 26 to 45 stations", then how to read the results.
   */
  public List<String> caption() {
    return List.copyOf(result.caption());
  }

  /**
   * Returns up to so many rows of text for reading: repeats are summed up, and outages and
   * candidates ranked.
   */
  public NamedTable overview(int most) {
    AnswerTable table = new StudyWords(result).overview(most);
    return new NamedTable(table.name(), table.titles(), table.rows());
  }

  /** Returns a row for each case that is done, as its CSV has them. */
  public NamedTable cases() {
    StudyTables tables = new StudyTables(result);
    return new NamedTable(name(), tables.caseTitles(), tables.cases().toList());
  }
}
