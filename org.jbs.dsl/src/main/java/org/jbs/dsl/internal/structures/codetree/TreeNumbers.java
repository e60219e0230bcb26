package org.jbs.dsl.internal.structures.codetree;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.CodeSize;
import org.jbs.dsl.internal.ast.PlacementEntry;
import org.jbs.dsl.internal.ast.Term;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Terms;
import org.jbs.dsl.internal.check.Unrolled;
import org.jbs.dsl.internal.check.Values;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.codetree.Code;

/**
 * Reads the levels, spreading factors and places of a tree, and reports those that it does not
 * have.
 */
public record TreeNumbers(int height, Reading reading) {
  /** Places in a tall tree are larger than any other number of the language. */
  private static final Pattern LONG_NUMBER = Pattern.compile("\\d{1,18}");

  /** Returns the level that a size stands for; nothing after an error. */
  public OptionalInt level(CodeSize size) {
    boolean byLevel = size.getLevel() != null;
    EStructuralFeature feature =
        byLevel
            ? AstPackage.Literals.CODE_SIZE__LEVEL
            : AstPackage.Literals.CODE_SIZE__SPREADING_FACTOR;
    BigDecimal typed = number(size, feature);
    long near = nearest(typed, byLevel ? 0 : 1, byLevel ? height : 1L << height);
    long allowed = byLevel ? near : Long.highestOneBit(near + near / 3);
    if (typed.compareTo(BigDecimal.valueOf(allowed)) == 0) {
      return OptionalInt.of(byLevel ? (int) allowed : height - Long.numberOfTrailingZeros(allowed));
    }
    Place place = Place.of(size, feature);
    reading.error(
        "no-such-level",
        place,
        (byLevel ? noLevel(typed) : noSpreadingFactor(typed)),
        place.replace("Change to " + allowed, Long.toString(allowed)));
    return OptionalInt.empty();
  }

  String noLevel(BigDecimal level) {
    return "a tree of height %s has the levels 0 to %s, not %s"
        .formatted(height, height, level.toPlainString());
  }

  String noSpreadingFactor(BigDecimal factor) {
    return "the spreading factors of a tree of height %s are the powers of 2 from 1 to %s, not %s"
        .formatted(height, 1L << height, factor.toPlainString());
  }

  /** Returns the place on a level that is nearest to a typed one. */
  long nearestPlace(EObject owner, EStructuralFeature feature, int level) {
    return nearest(number(owner, feature), 0, (1L << (height - level)) - 1);
  }

  /** Says why a level does not have a typed place, if that is so. */
  Optional<String> missingPlace(EObject owner, EStructuralFeature feature, int level) {
    BigDecimal typed = number(owner, feature);
    return typed.compareTo(BigDecimal.valueOf(nearestPlace(owner, feature, level))) == 0
        ? Optional.empty()
        : Optional.of(
            "level %s of a tree of height %s has the places 0 to %s, not %s"
                .formatted(level, height, (1L << (height - level)) - 1, typed.toPlainString()));
  }

  /** Reads the entries of a solution, without those that it reports. */
  public List<Code> placements(
      List<PlacementEntry> entries, Predicate<String> isKnown, Members codes) {
    List<Code> placed = new ArrayList<>();
    EStructuralFeature at = AstPackage.Literals.PLACEMENT_ENTRY__AT;
    for (PlacementEntry entry : entries) {
      if (!isKnown.test(entry.getCode())) {
        codes.find(entry, AstPackage.Literals.PLACEMENT_ENTRY__CODE, reading);
      }
      level(entry.getSize())
          .ifPresent(
              level -> {
                long place = nearestPlace(entry, at, level);
                missingPlace(entry, at, level)
                    .ifPresentOrElse(
                        message ->
                            reading.error(
                                "no-such-place",
                                Place.of(entry, at),
                                message,
                                Place.of(entry, at)
                                    .replace("Change to " + place, Long.toString(place))),
                        () -> placed.add(new Code(entry.getCode(), level, place)));
              });
    }
    return placed;
  }

  private BigDecimal number(EObject owner, EStructuralFeature feature) {
    Object typed = owner.eGet(feature);
    if (typed instanceof Term term && Terms.isLiteral(Unrolled.original(term))) {
      typed = Unrolled.original(term).getAmount();
    }
    return typed instanceof String text && LONG_NUMBER.matcher(text.strip()).matches()
        ? new BigDecimal(text.strip())
        : new Values(reading).decimal(owner, feature);
  }

  private static long nearest(BigDecimal number, long least, long most) {
    return Math.max(least, Math.min(most, number.setScale(0, RoundingMode.HALF_UP).longValue()));
  }
}
