package org.jbs.dsl.internal.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jbs.dsl.internal.analysis.Axis;
import org.jbs.dsl.internal.cases.CaseGrid;
import org.jbs.dsl.internal.cases.CaseGroup;
import org.jbs.dsl.internal.cases.CaseRow;
import org.jbs.dsl.internal.cases.StudyResult;
import org.jbs.dsl.internal.kinds.forms.JsonNumbers;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;

/** Writes one entry of the JSON's {@code studies}. */
record StudyJson(StudyResult result, JsonWriter json) {
  void write() throws IOException {
    CaseGrid grid = result.grid();
    json.beginObject()
        .name("study")
        .value(result.name())
        .name("task")
        .value(result.study().task().getName());
    json.name("cases").beginArray();
    for (Iterator<CaseRow> rows = result.rows().iterator(); rows.hasNext(); ) {
      CaseRow row = rows.next();
      json.beginObject();
      parameters(grid.axes(), row.index());
      outcome(row);
      json.endObject();
    }
    json.endArray();
    if (!result.isComplete()) {
      json.name("missing").value(grid.size() - result.done());
    }
    if (result.base().isPresent()) {
      json.name("base").beginObject();
      outcome(result.base().get());
      json.endObject();
    }
    if (result.study().hasRepeats()) {
      summary();
    }
    json.endObject();
  }

  private void parameters(List<Axis> axes, int index) throws IOException {
    json.name("parameters").beginObject();
    for (Axis axis : axes) {
      Object cell = axis.cell(result.grid().rank(index, axis));
      if (cell instanceof Rational number) {
        JsonNumbers.write(number, RoundingMode.HALF_EVEN, json.name(axis.key()));
      } else {
        json.name(axis.key()).value(cell.toString());
      }
    }
    json.endObject();
  }

  private void outcome(CaseRow row) throws IOException {
    RoundingMode safe =
        result.sense() == Sense.MINIMISE ? RoundingMode.FLOOR : RoundingMode.CEILING;
    json.name("status").value(row.statusWord());
    JsonReport.number("value", row.value(), safe, json);
    JsonReport.number("bound", row.bound(), safe, json);
    if (!row.isMet()) {
      json.name("reason").value(row.reason());
    }
    if (!row.lost().isEmpty()) {
      json.name("lost").beginArray();
      for (String user : row.lost()) {
        json.value(user);
      }
      json.endArray();
    }
    if (result.timings() && row.index() != CaseRow.BASE) {
      JsonNumbers.write(
          StudyTables.seconds(row.seconds()), RoundingMode.HALF_EVEN, json.name("seconds"));
    }
  }

  private void summary() throws IOException {
    Map<String, Function<CaseGroup, Optional<Rational>>> figures =
        new StudyTables(result).figures();
    json.name("summary").beginArray();
    for (Iterator<CaseGroup> groups = result.groups().iterator(); groups.hasNext(); ) {
      CaseGroup group = groups.next();
      json.beginObject();
      parameters(result.grid().varied(), group.shown().index());
      for (Map.Entry<String, Function<CaseGroup, Optional<Rational>>> figure : figures.entrySet()) {
        JsonReport.number(
            figure.getKey(), figure.getValue().apply(group), RoundingMode.HALF_EVEN, json);
      }
      json.endObject();
    }
    json.endArray();
  }
}
