package org.jbs.dsl.ide;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jbs.dsl.internal.kinds.Kinds;
import org.jbs.dsl.internal.kinds.spi.ClauseKind;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.syntax.Keywords;

/**
 * What each keyword means, and the templates that start with it. Tasks and their clauses say so
 * themselves.
 */
final class Vocabulary {
  private static final Map<String, List<String>> ENTRIES = load();

  private Vocabulary() {}

  static Optional<String> help(String keyword) {
    String usual = Keywords.usual(keyword);
    return Kinds.named(usual)
        .map(Kind::summary)
        .or(() -> Optional.ofNullable(ENTRIES.get(usual)).map(entry -> entry.get(0)))
        .or(
            () ->
                Kinds.ALL.stream()
                    .flatMap(kind -> kind.clauses().stream())
                    .filter(clause -> clause.keywords().contains(usual))
                    .map(ClauseKind::help)
                    .findFirst());
  }

  static List<String> templates(String keyword) {
    List<String> entry = ENTRIES.getOrDefault(keyword, List.of(""));
    return entry.subList(1, entry.size()).stream()
        .map(template -> template.replace("\\n", "\n"))
        .toList();
  }

  private static Map<String, List<String>> load() {
    try (InputStream stream =
        Objects.requireNonNull(Vocabulary.class.getResourceAsStream("keywords.txt"))) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split(" \\| ")))
          .collect(
              Collectors.toUnmodifiableMap(
                  cells -> cells.get(0), cells -> cells.subList(1, cells.size())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
