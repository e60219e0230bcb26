package org.jbs.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jbs.dsl.JbsLanguage;
import org.jbs.dsl.TaskKind;
import org.jbs.solvers.AlgorithmInfo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code jbs algorithms}. */
@Command(description = "Lists every algorithm with its guarantee and source.")
final class AlgorithmsCommand implements Runnable {
  @Spec @Nullable CommandSpec spec;

  @Option(names = "--json", description = "Print the list as JSON.")
  boolean json;

  @Override
  public void run() {
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    JsonArray all = new JsonArray();
    StringBuilder text = new StringBuilder();
    Map<String, TaskKind> kinds = new LinkedHashMap<>();
    for (TaskKind kind : JbsLanguage.kinds()) {
      kinds.put(kind.keyword(), kind);
      kind.variants()
          .forEach((clause, variant) -> kinds.put(kind.keyword() + " " + clause, variant));
    }
    for (Map.Entry<String, TaskKind> titled : kinds.entrySet()) {
      TaskKind kind = titled.getValue();
      text.append(String.format("%s: %s%n", titled.getKey(), kind.summary()));
      for (AlgorithmInfo algorithm : kind.algorithms()) {
        JsonObject entry = new JsonObject();
        entry.addProperty("name", algorithm.name());
        entry.addProperty("task", titled.getKey());
        entry.addProperty("guarantee", algorithm.guarantee());
        entry.addProperty("source", algorithm.source());
        all.add(entry);
        text.append(String.format("  %-22s %s%n", algorithm.name(), algorithm.summary()));
        text.append(
            String.format(
                "  %-22s Guarantee: %s. Source: %s.%n",
                "", algorithm.guarantee(), algorithm.source()));
      }
      text.append(System.lineSeparator());
    }
    out.println(json ? all.toString() : text.toString().stripTrailing());
  }
}
