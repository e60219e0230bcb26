package org.jbs.dsl.internal.kinds.allocate;

import java.util.List;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.forms.AnswerForm;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.spectrum.ResolvedSpectrum;
import org.jbs.dsl.internal.structures.spectrum.SpectrumScenes;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;
import org.jbs.solvers.spectrum.internal.AllocationProblem;

/** Terminals to be given intervals. */
record AllocateQuestion(@Override SpectrumInstance instance, Members terminals)
    implements Question<SpectrumInstance, Allocation> {

  @Override
  public AnswerForm<Allocation> form() {
    return new AllocateForm(instance, terminals);
  }

  @Override
  public Scene picture(Allocation answer, Marks marks) {
    return SpectrumScenes.allocation(instance, answer, marks);
  }

  @Override
  public List<Remedy> relaxations(ResolvedStructure structure) {
    return structure instanceof ResolvedSpectrum spectrum
        ? List.of(AllocateKind.widenToSuffice(spectrum, AllocationProblem.sufficientSpan(instance)))
        : List.of();
  }
}
