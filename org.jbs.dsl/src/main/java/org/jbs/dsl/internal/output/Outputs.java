package org.jbs.dsl.internal.output;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedStudy;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.cases.StudyResult;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.picture.Svg;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.dsl.internal.syntax.JbsResource;

/** The files that are generated for a solved model. */
public final class Outputs {
  static final String SOLVED = ".solved.jbs";
  static final String JSON = ".json";
  static final String REPORT = ".html";

  static final String CASES = ".csv";
  static final String SUMMARY = ".summary.csv";
  static final String JOURNAL = ".journal";

  private static final int LONGEST_NAME = 60;

  private Outputs() {}

  /** Returns a model's file name without its extension. */
  public static String stem(Path model) {
    return String.valueOf(model.getFileName()).replaceFirst("(?i)\\.jbs$", "");
  }

  /** Returns the files by name, each made on demand, as they must read in this folder. */
  public static Map<String, Supplier<String>> of(SolvedModel model, Path folder) {
    return of(model, List.of(), folder);
  }

  static Map<String, Supplier<String>> of(
      SolvedModel model, Collection<EarlierSolutions.Confirmed> carried, Path folder) {
    JbsResource resource = model.analysis().resource();
    String stem = stem(resource.file());
    Map<String, Supplier<String>> files = new LinkedHashMap<>();
    files.put(stem + SOLVED, () -> Annotation.text(model, carried, folder));
    LongText json =
        out -> {
          JsonReport.print(resource.fileName(), model, out);
          out.write('\n');
        };
    files.put(stem + JSON, json);
    files.put(stem + REPORT, () -> HtmlReport.of(model));
    Map<String, String> names = taskStems(model.analysis());
    List<SolvedTask<?, ?>> shown = new ArrayList<>(model.tasks());
    carried.forEach(earlier -> shown.add(earlier.solved()));
    for (SolvedTask<?, ?> solved : shown) {
      String name = names.get(solved.task().name());
      String title = solved.task().name() + " for " + solved.task().structureName();
      files.put(
          name + ".svg", () -> Svg.still(solved.still(), Shape.OVERVIEW, title, solved.caption()));
      new TreeMap<>(solved.task().question().attachments())
          .forEach((extension, text) -> files.put(name + "." + extension, () -> text));
    }
    files.putAll(ofStudies(model));
    return files;
  }

  /** Returns the charts and tables of a model's studies by name, each made on demand. */
  public static Map<String, Supplier<String>> ofStudies(SolvedModel model) {
    Map<String, String> names = taskStems(model.analysis());
    Map<String, Supplier<String>> files = new LinkedHashMap<>();
    for (StudyResult study : model.studies()) {
      String name = names.get(study.name());
      StudyTables tables = new StudyTables(study);
      // The picture comes first: it shows whose the tables are, should the run be killed.
      files.put(
          name + ".svg",
          () -> Svg.still(study.chart(), Shape.OVERVIEW, study.study().title(), study.caption()));
      files.put(name + CASES, Csv.of(tables.caseTitles(), tables::cases));
      if (study.study().hasRepeats()) {
        files.put(name + SUMMARY, Csv.of(tables.summaryTitles(), tables::summary));
      }
    }
    return files;
  }

  /** Returns the name of the file in which a study that has not ended keeps its rows. */
  public static String journal(Analysis analysis, PreparedStudy study) {
    return taskStems(analysis).get(study.name()) + JOURNAL;
  }

  /** Returns the name of every file that solving a model may give. */
  static List<String> names(Analysis analysis) {
    String stem = stem(analysis.resource().file());
    List<String> names = new ArrayList<>(List.of(stem + SOLVED, stem + JSON, stem + REPORT));
    Map<String, String> stems = taskStems(analysis);
    stems.values().forEach(name -> names.add(name + ".svg"));
    for (PreparedStudy study : analysis.studies()) {
      names.add(stems.get(study.name()) + CASES);
      if (study.hasRepeats()) {
        names.add(stems.get(study.name()) + SUMMARY);
      }
    }
    for (PreparedTask<?, ?> task : analysis.tasks()) {
      String name = stems.get(task.name());
      task.question()
          .attachments()
          .keySet()
          .forEach(extension -> names.add(name + "." + extension));
    }
    return names;
  }

  /**
   * Gives each task's and study's files a name that is distinct in any letter case, whichever are
   * solved.
   */
  static Map<String, String> taskStems(Analysis analysis) {
    Map<String, String> stems = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (String element :
        Stream.concat(
                analysis.solvable().stream().map(Task::getName),
                analysis.studies().stream().map(PreparedStudy::name))
            .toList()) {
      String safe = safeName(element);
      String name = safe;
      for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
        name = safe + "-" + number;
      }
      stems.put(element, stem(analysis.resource().file()) + "." + name);
    }
    return stems;
  }

  /** Makes a task's name safe on every file system. */
  static String safeName(String task) {
    String safe = task.replaceAll("[^\\p{L}\\p{N}_-]", "_");
    if (!Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"))
        .newEncoder()
        .canEncode(safe)) {
      safe = safe.replaceAll("[^\\w-]", "_");
    }
    return safe.substring(
        0,
        safe.offsetByCodePoints(0, Math.min(LONGEST_NAME, safe.codePointCount(0, safe.length()))));
  }
}
