package org.jbs.dsl.internal.structures.spectrum;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jbs.dsl.internal.ast.Attribute;
import org.jbs.dsl.internal.ast.Terminal;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Values;
import org.jbs.dsl.internal.structures.spi.Attributes;
import org.jbs.solvers.Rational;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** Reads spans, guards and demands. An impossible one is reported and read as the nearest. */
public final class Frequencies {
  static final List<String> ATTRIBUTES = List.of("demand");

  private Frequencies() {}

  /** Reads a width that may be 0, as it is if the feature is absent. */
  public static BigDecimal width(
      EObject owner, EStructuralFeature feature, String noun, Reading reading) {
    if (owner.eGet(feature) == null) {
      return BigDecimal.ZERO;
    }
    BigDecimal width = new Values(reading).nonNegative(owner, feature, noun);
    BigDecimal allowed = width.setScale(SpectrumInstance.MAX_PLACES, RoundingMode.CEILING);
    if (allowed.compareTo(width) == 0) {
      return width;
    }
    String rule = " must have at most " + SpectrumInstance.MAX_PLACES + " decimal places";
    return refuse(Place.of(owner, feature), noun + rule, allowed, reading);
  }

  static BigDecimal demand(Terminal terminal, Reading reading) {
    Optional<Attribute> stated =
        new Attributes(terminal.getAttributes(), "terminal", ATTRIBUTES, reading).find("demand");
    if (stated.isEmpty()) {
      return BigDecimal.ONE;
    }
    BigDecimal demand = width(stated.get(), Attributes.VALUE, "a demand", reading);
    return demand.signum() > 0
        ? demand
        : refuse(
            Place.of(stated.get(), Attributes.VALUE),
            "a demand must be above 0",
            BigDecimal.ONE,
            reading);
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
