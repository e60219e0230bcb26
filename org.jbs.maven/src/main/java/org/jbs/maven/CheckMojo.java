package org.jbs.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.solvers.internal.Words;

/** Runs the editor's checks on the models, solutions included, without solving. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends IncrementalMojo {
  @Override
  String settings() {
    return "";
  }

  @Override
  Path outputs() {
    return stateFile.toPath().resolveSibling("");
  }

  @Override
  SolvedModel build(Analysis analysis) {
    return SolvedModel.unsolved(analysis);
  }

  @Override
  List<Path> write(String model, SolvedModel built) {
    return List.of();
  }

  @Override
  void finish(Map<String, ModelRecord> records, int fresh) {
    getLog()
        .info(
            "Checked "
                + Words.count(fresh, "model")
                + ", "
                + (records.size() - fresh)
                + " unchanged");
  }
}
