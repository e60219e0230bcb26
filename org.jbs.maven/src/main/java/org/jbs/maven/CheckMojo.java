package org.jbs.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.jbs.dsl.JbsModel;
import org.jbs.dsl.JbsResults;
import org.jbs.dsl.OutputFolder;

/** Runs the editor's checks on the models, solutions included, without solving. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends IncrementalMojo {
  @Override
  String settings() {
    return "";
  }

  @Override
  boolean outdatesOutputs() {
    return true;
  }

  @Override
  Path outputs() {
    return state().resolveSibling("");
  }

  @Override
  void start(Build build, Set<String> pending) {}

  @Override
  Made make(String name, JbsModel model, OutputFolder folder) {
    return new Made(model.diagnostics(), List.of(), List.of(), true);
  }

  @Override
  List<Path> giveUp(JbsResults failure, OutputFolder folder) {
    return List.of();
  }

  @Override
  void finish(Build build, String tally) {
    getLog().info("Checked " + tally);
  }
}
