package org.jbs.dsl.internal.structures.spectrum;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Terminal;
import org.jbs.dsl.internal.check.Numbers;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.solvers.Rational;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** Reads spans, guards and demands. An impossible one is reported and read as the nearest. */
public final class Frequencies {
  private Frequencies() {}

  /** Reads a width that may be 0, as it is if the feature is absent. */
  public static BigDecimal width(
      EObject owner, EStructuralFeature feature, String noun, Reading reading) {
    if (owner.eGet(feature) == null) {
      return BigDecimal.ZERO;
    }
    BigDecimal width = new Numbers(reading).nonNegative(owner, feature, noun);
    BigDecimal allowed = width.setScale(SpectrumInstance.MAX_PLACES, RoundingMode.CEILING);
    if (allowed.compareTo(width) == 0) {
      return width;
    }
    String rule = " must have at most " + SpectrumInstance.MAX_PLACES + " decimal places";
    return refuse(Place.of(owner, feature), noun + rule, allowed, reading);
  }

  static BigDecimal demand(Terminal terminal, Reading reading) {
    if (terminal.getDemand() == null) {
      return BigDecimal.ONE;
    }
    EStructuralFeature feature = AstPackage.Literals.TERMINAL__DEMAND;
    BigDecimal demand = width(terminal, feature, "a demand", reading);
    return demand.signum() > 0
        ? demand
        : refuse(Place.of(terminal, feature), "a demand must be above 0", BigDecimal.ONE, reading);
  }

  private static BigDecimal refuse(Place place, String rule, BigDecimal allowed, Reading reading) {
    String better = Rational.of(allowed).toString();
    reading.error(
        "bad-number",
        place,
        rule + ", not " + place.text(),
        place.replace("Change to " + better, better));
    return allowed;
  }
}
