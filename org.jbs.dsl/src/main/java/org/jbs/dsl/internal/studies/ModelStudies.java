package org.jbs.dsl.internal.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedStudy;
import org.jbs.dsl.internal.analysis.Seal;
import org.jbs.dsl.internal.cases.StudyResult;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.spi.Digest;

/**
 * Runs a model's studies once its tasks are solved, so that what goes wrong in one leaves the
 * others be.
 */
public final class ModelStudies {
  private final SolvedModel model;
  private final StudySettings settings;
  private final Optional<Journals> journals;
  private final Reading reading;
  private final List<StudyResult> results = new ArrayList<>();
  private boolean cutShort;
  private Optional<RuntimeException> crash = Optional.empty();

  /**
   * Where interrupted studies are kept.
   *
   * @param files gives each study's
   * @param settings words all that the caller changes of the tasks' options
   */
  public record Journals(Function<PreparedStudy, Path> files, String settings) {}

  private ModelStudies(SolvedModel model, StudySettings settings, Optional<Journals> journals) {
    this.model = model;
    this.settings = settings.knowing(model.tasks());
    this.journals = journals;
    reading = model.analysis().reading();
  }

  /** Returns the model with the results and findings of the studies of some names. */
  public static SolvedModel run(
      SolvedModel model,
      Predicate<String> chosen,
      StudySettings settings,
      Optional<Journals> journals) {
    ModelStudies run = new ModelStudies(model, settings, journals);
    model.analysis().studies().stream()
        .filter(study -> chosen.test(study.name()))
        .forEach(run::attempt);
    return new SolvedModel(
        model.analysis(),
        model.tasks(),
        List.copyOf(run.results),
        Stream.concat(model.diagnostics().stream(), run.reading.diagnostics().stream())
            .sorted(Reading.ORDER)
            .toList(),
        model.timed(),
        model.cutShort() || run.cutShort,
        model.crash().or(() -> run.crash));
  }

  private void attempt(PreparedStudy study) {
    Place name = Place.ofName(study.study());
    StudyRun run = new StudyRun(model.analysis(), study, settings);
    Incidents incidents = run.incidents();
    Optional<StudyResult> result = Optional.empty();
    if (Thread.currentThread().isInterrupted() || wasCancelled()) {
      incidents.stop();
    }
    try {
      result =
          incidents.isStopped()
              ? result
              : run.run(
                  journals.map(kept -> new Journal(kept.files.apply(study), premises(kept))),
                  reading);
    } catch (OutOfMemoryError e) {
      incidents.runOutOfMemory();
      incidents.report(name, reading);
    } catch (RuntimeException e) {
      incidents.crash(e);
      incidents.report(name, reading);
    }
    result.ifPresent(results::add);
    if (incidents.isStopped() && result.filter(StudyResult::isComplete).isEmpty()) {
      reading.error(
          "interrupted",
          name,
          study.name()
              + " was interrupted "
              + result
                  .map(
                      part ->
                          "after " + part.done() + " of " + Words.count(part.grid().size(), "case"))
                  .orElse("before its first case")
              + (journals.isPresent() && result.isPresent()
                  ? "; the same command goes on from there"
                  : ""));
      cutShort = true;
    }
    cutShort |= incidents.hasFault();
    crash = crash.or(incidents::firstCrash);
  }

  /** A task that was cut short is no base case: it would cost the journal, or spoil its rows. */
  private boolean wasCancelled() {
    return model.cutShort()
        && model.tasks().stream()
            .anyMatch(
                solved -> settings.options().apply(solved.task()).cancellation().getAsBoolean());
  }

  private String premises(Journals kept) {
    Analysis analysis = model.analysis();
    Digest digest =
        new Digest().add(Seal.RELEASE).add(kept.settings).add(analysis.resource().text());
    digest
        .add(analysis.premises().withSolutions())
        .add(analysis.premises().repair())
        .add(analysis.resource().declaredCharset().toString());
    new TreeMap<>(analysis.stamps())
        .forEach((file, stamp) -> digest.add(file.toString()).add(stamp));
    analysis.parameters().overrides().forEach((name, value) -> digest.add(name).add(value.text()));
    return digest.finish();
  }
}
