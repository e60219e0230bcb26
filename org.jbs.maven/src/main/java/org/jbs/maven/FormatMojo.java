package org.jbs.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.SyntaxCheck;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.syntax.Formatter;
import org.jbs.dsl.internal.syntax.JbsResource;

/** Lays out the models in place, keeping comments, line breaks and encoding. */
@Mojo(name = "format", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class FormatMojo extends ModelsMojo {
  /** Changes nothing, and fails the build if a model would change. */
  @Parameter(property = "jbs.checkOnly", defaultValue = "false")
  boolean checkOnly;

  @Override
  void process(List<String> models) throws IOException {
    for (String model : models) {
      try {
        report(model, format(source(model)), false);
      } catch (DataException e) {
        report(model, Message.of(List.of(e.asDiagnostic())), false);
      }
    }
  }

  private List<Message> format(Path file) throws DataException, IOException {
    JbsResource resource = Models.load(file);
    Reading reading = new Reading(resource, () -> false);
    List<TextEdit> edits =
        SyntaxCheck.passes(resource, reading) ? Formatter.edits(resource.model()) : List.of();
    if (!edits.isEmpty() && checkOnly) {
      reading.error(
          "not-formatted",
          new Place(resource, edits.get(0).offset(), 0),
          "this is not formatted; run mvn jbs:format");
    } else if (!edits.isEmpty()) {
      resource.source().orElseThrow().rewrite(file, edits);
      getLog().info("Formatted " + file);
    }
    return Message.of(reading.diagnostics());
  }
}
