package org.jbs.dsl.internal.structures.spectrum;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** The pictures of a spectrum, with and without an allocation. */
public final class SpectrumScenes {
  private SpectrumScenes() {}

  /** Shows how full each sector is, by setting its terminals side by side. */
  static Scene demands(SpectrumInstance instance) {
    BigDecimal[] filled = new BigDecimal[instance.sectors().size()];
    Arrays.fill(filled, BigDecimal.ZERO);
    Decimals.Builder starts = Decimals.builder();
    Decimals.Builder ends = Decimals.builder();
    for (int terminal = 0; terminal < instance.size(); terminal++) {
      int sector = instance.sectorOf(terminal);
      starts.add(filled[sector]);
      filled[sector] = filled[sector].add(instance.demand(terminal));
      ends.add(filled[sector]);
    }
    Allocation stacked = Allocation.of(starts.build(), ends.build());
    SpectrumChart chart = new SpectrumChart(instance, stacked.span().doubleValue(), Marks.NONE);
    List<Shape> links = chart.conflicts(stacked);
    return scene(chart, "Demand by sector", stacked, links, "dashed: a conflict", Marks.NONE);
  }

  public static Scene allocation(SpectrumInstance instance, Allocation allocation, Marks marks) {
    SpectrumChart chart = new SpectrumChart(instance, allocation.span().doubleValue(), marks);
    List<Shape> links = chart.tightConflicts(allocation);
    return scene(
        chart,
        "Spectrum by sector",
        allocation,
        links,
        "dashed: a conflict with no room to spare",
        marks);
  }

  private static Scene scene(
      SpectrumChart chart,
      String title,
      Allocation allocation,
      List<Shape> links,
      String meaning,
      Marks marks) {
    List<Scene.Key> legend = new ArrayList<>(marks.legend());
    if (!links.isEmpty()) {
      legend.add(new Scene.Key(Form.Glyph.DOT, Ink.MUTED, meaning));
    }
    List<Shape> shapes = new ArrayList<>(links);
    shapes.addAll(chart.bars(allocation));
    return new Scene(List.of(chart.panel(title, shapes)), List.of(), legend, chart.note());
  }
}
