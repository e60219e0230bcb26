package org.jbs.dsl.internal.structures.spectrum;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.SpectrumDeclaration;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.dsl.internal.structures.spi.VariantFixes;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.spectrum.SpectrumInstance;

/**
 * A spectrum with its names looked up.
 *
 * @param instance absent only if a limit is passed, which is an error
 */
public record ResolvedSpectrum(
    SpectrumDeclaration declaration,
    Members sectors,
    Members terminals,
    Optional<SpectrumInstance> instance)
    implements ResolvedStructure {

  @Override
  public List<Members> members() {
    return List.of(terminals, sectors);
  }

  @Override
  public String summary() {
    return Words.count(terminals.size(), "terminal")
        + " in "
        + Words.count(sectors.size(), "sector")
        + instance
            .map(known -> ", with " + Words.count(known.conflicts().edgeCount(), "conflict"))
            .orElse("");
  }

  @Override
  public List<String> describe(Members sort, int member) {
    return instance
        .map(
            known ->
                sort.equals(sectors)
                    ? describeSector(known, member)
                    : describeTerminal(known, member))
        .orElse(List.of());
  }

  private static List<String> describeSector(SpectrumInstance instance, int sector) {
    List<BigDecimal> demands =
        IntStream.range(0, instance.size())
            .filter(terminal -> instance.sectorOf(terminal) == sector)
            .mapToObj(instance::demand)
            .toList();
    return List.of(
        Words.count(demands.size(), "terminal"),
        "Demand "
            + Rational.of(demands.stream().reduce(BigDecimal.ZERO, BigDecimal::add))
            + " in all");
  }

  private static List<String> describeTerminal(SpectrumInstance instance, int terminal) {
    List<String> others =
        Arrays.stream(instance.conflicts().neighbours(terminal)).mapToObj(instance::name).toList();
    return List.of(
        "In sector " + instance.sectors().get(instance.sectorOf(terminal)),
        "Demand " + Rational.of(instance.demand(terminal)),
        others.isEmpty()
            ? "No conflict with another sector"
            : "Conflicts with " + Words.list(others));
  }

  @Override
  public Scene picture() {
    return instance
        .map(SpectrumScenes::demands)
        .orElseGet(
            () -> new Scene(List.of(), List.of(), List.of(), "The spectrum is too large to draw."));
  }

  /** Returns the place of the span, or of the name if this declaration states none. */
  public Place spanPlace() {
    return declaration.getSpan() == null
        ? Place.ofName(declaration)
        : Place.of(declaration, AstPackage.Literals.SPECTRUM_DECLARATION__SPAN);
  }

  /** Returns the fix that gives this spectrum, and not its base, a span. */
  public Remedy setSpan(String title, Rational span) {
    return VariantFixes.set(
        declaration, AstPackage.Literals.SPECTRUM_DECLARATION__SPAN, title, span.toString());
  }
}
