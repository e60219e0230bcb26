package org.jbs.dsl.internal.structures.spectrum;

import it.unimi.dsi.fastutil.ints.IntIntPair;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Conflict;
import org.jbs.dsl.internal.ast.Sector;
import org.jbs.dsl.internal.ast.SpectrumDeclaration;
import org.jbs.dsl.internal.ast.Terminal;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.structures.spi.Declaration;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.Removals;
import org.jbs.dsl.internal.structures.spi.StructureBinding;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** Reads and checks a {@code spectrum}. */
public final class SpectrumBinding implements StructureBinding<SpectrumDeclaration> {
  @Override
  public EClass rule() {
    return AstPackage.Literals.SPECTRUM_DECLARATION;
  }

  @Override
  public ResolvedSpectrum resolve(Declaration<SpectrumDeclaration> declaration, Reading reading) {
    SpectrumDeclaration spectrum = declaration.syntax();
    List<Sector> declared = declaration.statements(Sector.class);
    Members ownSectors = Members.declared("sector", spectrum, declared, reading);
    Members ownTerminals =
        Members.declared(
            "terminal",
            spectrum,
            declared.stream()
                .flatMap(
                    sector ->
                        EcoreUtil2.typeSelect(sector.getStatements(), Terminal.class).stream())
                .toList(),
            reading);
    SpectrumVariant variant = new SpectrumVariant(declaration, ownSectors, ownTerminals, reading);
    Members sectors = variant.sectors();
    Members terminals = variant.terminals();
    int[] ownSectorOf = new int[ownTerminals.size()];
    Decimals.Builder demands = Decimals.builder();
    for (int number = 0; number < ownSectorOf.length; number++) {
      Terminal terminal = (Terminal) ownTerminals.origin(number);
      ownSectorOf[number] = sectors.indexOf(((Sector) terminal.eContainer()).getName());
      demands.add(Frequencies.demand(terminal, reading));
    }
    int[] sectorOf = variant.sectorOf(ownSectorOf);
    Graph.Builder pairs = variant.inheritedConflicts(sectorOf);
    addConflicts(declaration.statements(Conflict.class), terminals, sectorOf, pairs, reading);
    Graph conflicts = pairs.build().withWeights(variant.demands(demands.build()));
    BigDecimal guard =
        stated(spectrum, AstPackage.Literals.SPECTRUM_DECLARATION__GUARD, reading)
            .orElse(variant.base().guard());
    Optional<BigDecimal> span =
        stated(spectrum, AstPackage.Literals.SPECTRUM_DECLARATION__SPAN, reading)
            .or(variant.base()::span);
    Optional<SpectrumInstance> instance = Optional.empty();
    try {
      SpectrumInstance open =
          SpectrumInstance.inSectors(conflicts, sectors.names(), sectorOf, guard);
      instance = Optional.of(span.map(open::withSpan).orElse(open));
    } catch (IllegalArgumentException pastLimit) {
      reading.error("too-large", Place.ofName(spectrum), String.valueOf(pastLimit.getMessage()));
    }
    return new ResolvedSpectrum(spectrum, sectors, terminals, instance);
  }

  @Override
  public List<String> attributes(String statement) {
    return Frequencies.ATTRIBUTES;
  }

  private static Optional<BigDecimal> stated(
      SpectrumDeclaration spectrum, EStructuralFeature setting, Reading reading) {
    return spectrum.eIsSet(setting)
        ? Optional.of(Frequencies.width(spectrum, setting, "a " + setting.getName(), reading))
        : Optional.empty();
  }

  private static void addConflicts(
      List<Conflict> conflicts,
      Members terminals,
      int[] sectorOf,
      Graph.Builder graph,
      Reading reading) {
    Map<IntIntPair, Conflict> stated = new HashMap<>();
    for (Conflict conflict : conflicts) {
      int first = terminals.find(conflict, AstPackage.Literals.CONFLICT__FIRST, reading);
      int second = terminals.find(conflict, AstPackage.Literals.CONFLICT__SECOND, reading);
      if (first < 0 || second < 0) {
        continue;
      }
      Conflict earlier = stated.putIfAbsent(Removals.pair(first, second), conflict);
      if (first == second) {
        needless(conflict, conflict.getFirst() + " cannot conflict with itself", reading);
      } else if (sectorOf[first] == sectorOf[second]) {
        needless(
            conflict,
            conflict.getFirst()
                + " and "
                + conflict.getSecond()
                + " share a sector, so they never overlap; the guard holds only across sectors",
            reading);
      } else if (earlier != null) {
        needless(
            conflict,
            "this conflict is stated already, on line " + Place.of(earlier).line(),
            reading);
      } else {
        graph.edge(first, second);
      }
    }
  }

  private static void needless(Conflict conflict, String message, Reading reading) {
    Place place = Place.of(conflict);
    reading.warning("needless-conflict", place, message, place.delete("Remove the conflict"));
  }
}
