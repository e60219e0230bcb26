package org.jbs.dsl.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jbs.dsl.internal.syntax.Lines;
import org.jspecify.annotations.Nullable;

/**
 * A way in which people often write what the language spells otherwise.
 *
 * @param pattern matches the slip, which must touch the token that the parser refused
 * @param mend what replaces the match, with its groups; null where only the author knows
 */
record Slip(Pattern pattern, String advice, @Nullable String mend) {
  private static final int REACH = 200;

  /** A slip in a text. */
  record Sighting(Place place, String advice, List<Remedy> remedies) {}

  static Slip mended(String pattern, String mend, String advice) {
    return new Slip(Pattern.compile(pattern, Pattern.UNICODE_CHARACTER_CLASS), advice, mend);
  }

  static Slip explained(String pattern, String advice) {
    return new Slip(Pattern.compile(pattern, Pattern.UNICODE_CHARACTER_CLASS), advice, null);
  }

  /** Looks for the slip on the line of a token that the parser refused. */
  Optional<Sighting> at(Place refused) {
    Lines lines = refused.resource().lines();
    int line = refused.line() - 1;
    int from = Math.max(lines.start(line), refused.offset() - REACH);
    int to = Math.min(lines.end(line), refused.offset() + REACH);
    String window = refused.resource().text().substring(from, Math.max(from, to));
    Matcher matcher = pattern.matcher(window);
    while (matcher.find() && from + matcher.start() <= refused.offset()) {
      if (from + matcher.end() > refused.offset()) {
        Place place =
            new Place(refused.resource(), from + matcher.start(), matcher.group().length());
        return Optional.of(new Sighting(place, advice, remedies(place, matcher)));
      }
    }
    return Optional.empty();
  }

  private List<Remedy> remedies(Place place, Matcher matcher) {
    if (mend == null) {
      return List.of();
    }
    StringBuilder upToMatchEnd = new StringBuilder();
    matcher.appendReplacement(upToMatchEnd, mend);
    String text = upToMatchEnd.substring(matcher.start());
    return List.of(
        place.replace(
            text.isBlank() ? "Remove '" + place.text().strip() + "'" : "Change to " + text.strip(),
            text));
  }
}
