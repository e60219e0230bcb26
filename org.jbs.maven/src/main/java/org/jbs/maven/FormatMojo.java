package org.jbs.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.LoadSettings;
import org.jbs.dsl.ModelLayout;
import org.jbs.dsl.UnreadableModelException;

/** Lays out the models in place, keeping comments, line breaks and encoding. */
@Mojo(name = "format", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class FormatMojo extends ModelsMojo {
  /** Changes nothing, and fails the build if a model would change. */
  @Parameter(property = "jbs.checkOnly", defaultValue = "false")
  boolean checkOnly;

  @Override
  void process(List<String> models, LoadSettings loading) {
    for (String model : models) {
      List<Diagnostic> diagnostics = format(source(model), loading);
      remember(model, diagnostics);
      log(model, Message.of(diagnostics), false);
    }
  }

  private List<Diagnostic> format(Path file, LoadSettings loading) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    try {
      ModelLayout layout = ModelLayout.load(file, loading);
      diagnostics.addAll(layout.diagnostics());
      Optional<Diagnostic> change = layout.firstChange();
      if (change.isPresent() && checkOnly) {
        diagnostics.add(0, advised(change.get()));
      } else if (change.isPresent()) {
        layout.save();
        getLog().info("Formatted " + file);
      }
    } catch (UnreadableModelException e) {
      diagnostics.add(e.diagnostic());
    } catch (IOException e) {
      diagnostics.add(0, error("bad-file", String.valueOf(e.getMessage())));
    }
    return diagnostics;
  }

  private static Diagnostic advised(Diagnostic change) {
    return new Diagnostic(
        change.severity(),
        change.code(),
        change.message() + "; run mvn jbs:format",
        change.offset(),
        change.length(),
        change.line(),
        change.column(),
        change.fixes());
  }
}
