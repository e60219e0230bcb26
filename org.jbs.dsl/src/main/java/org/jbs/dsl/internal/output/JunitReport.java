package org.jbs.dsl.internal.output;

import java.util.List;
import java.util.Optional;
import org.jbs.dsl.ModelSummary;
import org.jbs.dsl.TaskSummary;
import org.jbs.dsl.internal.picture.Markup;

/** A JUnit-style report: a case for each requirement, and a failing one for any other fault. */
final class JunitReport {
  static final String START =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"jbs\" tests=\"";

  private final StringBuilder cases = new StringBuilder();
  private int count;
  private int failures;

  private JunitReport() {}

  static String of(List<ModelSummary> models) {
    JunitReport report = new JunitReport();
    models.forEach(report::add);
    return START
        + report.count
        + "\" failures=\""
        + report.failures
        + "\" errors=\"0\" skipped=\"0\" time=\"0\">\n"
        + report.cases
        + "</testsuite>\n";
  }

  private void add(ModelSummary summary) {
    int before = failures;
    String model = summary.model();
    List<String> faults = summary.failures();
    for (TaskSummary task : summary.tasks()) {
      if (task.required()) {
        add(
            model,
            task.task(),
            task.isMet() ? Optional.empty() : Optional.of(task.status() + ": " + task.reason()),
            faults);
      }
    }
    if (failures == before && !faults.isEmpty()) {
      add(model, "model", Optional.of(faults.get(0)), faults);
    }
  }

  private void add(String model, String name, Optional<String> failure, List<String> details) {
    count++;
    cases
        .append("  <testcase classname=\"")
        .append(Markup.escape(model))
        .append("\" name=\"")
        .append(Markup.escape(name))
        .append("\" time=\"0\">");
    if (failure.isPresent()) {
      failures++;
      cases
          .append("<failure message=\"")
          .append(Markup.escape(failure.get()))
          .append("\">")
          .append(Markup.escape(String.join("\n", details)))
          .append("</failure>");
    }
    cases.append("</testcase>\n");
  }
}
