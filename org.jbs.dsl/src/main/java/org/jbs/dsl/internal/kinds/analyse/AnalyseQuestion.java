package org.jbs.dsl.internal.kinds.analyse;

import java.util.Map;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.solvers.spectrum.PolytopeAnalysis;
import org.jbs.solvers.spectrum.SpectrumInstance;
import org.jbs.solvers.spectrum.internal.LpFile;

/** A polytope to be analysed. */
record AnalyseQuestion(@Override SpectrumInstance instance, @Override AnalyseForm form)
    implements Question<SpectrumInstance, PolytopeAnalysis> {
  @Override
  public Scene picture(PolytopeAnalysis answer, Marks marks) {
    return StageChart.scene(instance(), answer);
  }

  @Override
  public Map<String, String> attachments() {
    return LpFile.of(instance()).map(text -> Map.of("lp", text)).orElse(Map.of());
  }
}
