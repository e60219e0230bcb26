package org.jbs.dsl.internal.syntax;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How names and texts are written in a model. */
public final class Names {
  /** The keywords that cannot be bare names: the grammar's {@code ReservedWord}. */
  public static final Set<String> RESERVED =
      Set.of(
          ("import network range interference station stations user users link conflict conflicts"
                  + " coverage graph node edge spectrum sector terminal codetree code request release"
                  + " schedule colour color select timetable allocate analyse dominate cover forward"
                  + " verify discover insert replay solution pin using within at for from to in by is")
              .split(" "));

  private static final String LETTER =
      "A-Za-z_\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u1FFF\\u3040-\\uD7A3";
  private static final Pattern BARE = Pattern.compile("[" + LETTER + "][0-9" + LETTER + "]*");
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("u[0-9a-fA-F]{4}");

  private Names() {}

  /** Returns the name as it must be typed: bare where it can be, else quoted. */
  public static String write(String name) {
    return BARE.matcher(name).matches() && !RESERVED.contains(name) ? name : quote(name);
  }

  /** Returns the name of an algorithm or a proof as it must be typed. */
  public static String writeHyphenated(String name) {
    return Stream.of(name.split("-", -1)).allMatch(word -> BARE.matcher(word).matches())
        ? name
        : quote(name);
  }

  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int index = 0; index < text.length(); index++) {
      char character = text.charAt(index);
      if (character == '"' || character == '\\') {
        quoted.append('\\').append(character);
      } else if (Character.isISOControl(character)) {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) character));
      } else {
        quoted.append(character);
      }
    }
    return quoted.append('"').toString();
  }

  /**
   * Returns the name or text that a token stands for. A backslash that starts no escape stays, so a
   * Windows path reads as it was pasted.
   */
  public static String read(String token) {
    if (!token.startsWith("\"")) {
      return token;
    }
    int end = isClosed(token) ? token.length() - 1 : token.length();
    StringBuilder text = new StringBuilder();
    int index = 1;
    while (index < end) {
      char character = token.charAt(index++);
      if (character != '\\' || index == end) {
        text.append(character);
      } else if (token.charAt(index) == '"' || token.charAt(index) == '\\') {
        text.append(token.charAt(index++));
      } else if (UNICODE_ESCAPE.matcher(token).region(index, end).lookingAt()) {
        text.append((char) Integer.parseInt(token, index + 1, index + 5, 16));
        index += 5;
      } else {
        text.append(character);
      }
    }
    return text.toString();
  }

  /** Joins letters with their accents, so that names which look the same are the same. */
  public static String composed(String text) {
    return Normalizer.isNormalized(text, Normalizer.Form.NFC)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Tells whether a token that opens a quote also closes it. */
  public static boolean isClosed(String token) {
    int index = 1;
    while (index < token.length() - 1) {
      index += token.charAt(index) == '\\' ? 2 : 1;
    }
    return index == token.length() - 1 && token.charAt(index) == '"';
  }
}
