package org.jbs.dsl.internal.structures.spectrum;

import it.unimi.dsi.fastutil.ints.IntIntPair;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jbs.dsl.internal.ast.SpectrumDeclaration;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.structures.spi.Declaration;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.Removals;
import org.jbs.dsl.internal.structures.spi.Succession;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.spectrum.SpectrumInstance;

/**
 * Joins a spectrum's sectors and terminals with those of its base, which is empty if it extends
 * none. A sector that is removed or stated again takes its terminals with it.
 */
final class SpectrumVariant {
  private static final SpectrumInstance EMPTY =
      SpectrumInstance.of(Graph.builder(List.of()).build(), BigDecimal.ZERO);

  private final SpectrumInstance base;
  private final Removals removals;
  private final Succession sectors;
  private final Succession terminals;
  private final Set<IntIntPair> settled;
  private final List<String> lost = new ArrayList<>();

  SpectrumVariant(
      Declaration<SpectrumDeclaration> declaration,
      Members ownSectors,
      Members ownTerminals,
      Reading reading) {
    ResolvedSpectrum given =
        declaration
            .base()
            .map(ResolvedSpectrum.class::cast)
            .orElseGet(() -> empty(declaration.syntax()));
    base = given.instance().orElseThrow();
    removals = new Removals(declaration, reading);
    BitSet closed = removals.of(given.sectors());
    BitSet gone = removals.of(given.terminals());
    for (int terminal = 0; terminal < base.size(); terminal++) {
      int sector = base.sectorOf(terminal);
      if ((closed.get(sector) || ownSectors.indexOf(base.sectors().get(sector)) >= 0)
          && !gone.get(terminal)
          && ownTerminals.indexOf(base.name(terminal)) < 0) {
        gone.set(terminal);
        lost.add(base.name(terminal));
      }
    }
    sectors = new Succession(given.sectors(), closed, ownSectors);
    terminals = new Succession(given.terminals(), gone, ownTerminals);
    settled = removals.pairs(given.terminals(), "conflict", base.conflicts()::adjacent);
  }

  private static ResolvedSpectrum empty(SpectrumDeclaration owner) {
    return new ResolvedSpectrum(
        owner, Members.none("sector", owner), Members.none("terminal", owner), Optional.of(EMPTY));
  }

  SpectrumInstance base() {
    return base;
  }

  Members sectors() {
    return sectors.members();
  }

  Members terminals() {
    return terminals.members();
  }

  /** Returns the sector of every terminal, given those of the own. */
  int[] sectorOf(int[] own) {
    return terminals.join(terminal -> sectors.ofBase(base.sectorOf(terminal)), own);
  }

  /** Returns the demand of every terminal, given those of the own. */
  Decimals demands(Decimals own) {
    return terminals.join(base.conflicts().weights(), own);
  }

  /** Starts the conflicts with those of the base that stay, and notes all that is lost. */
  Graph.Builder inheritedConflicts(int[] sectorOf) {
    Graph.Builder conflicts = Graph.builder(terminals().names());
    int dropped = 0;
    for (int terminal = 0; terminal < base.size(); terminal++) {
      for (int other : base.conflicts().neighbours(terminal)) {
        if (terminal < other && !settled.contains(IntIntPair.of(terminal, other))) {
          int first = terminals.ofBase(terminal);
          int second = terminals.ofBase(other);
          if (first >= 0 && second >= 0 && sectorOf[first] != sectorOf[second]) {
            conflicts.edge(first, second);
          } else {
            dropped++;
          }
        }
      }
    }
    removals.noteDropped(lost, "terminal", dropped);
    return conflicts;
  }
}
