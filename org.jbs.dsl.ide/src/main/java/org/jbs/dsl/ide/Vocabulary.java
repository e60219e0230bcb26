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
import org.jbs.dsl.internal.Bindings;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.kinds.TaskBinding;

/** What each keyword means, and the templates that start with it. */
final class Vocabulary {
  private static final Map<String, List<String>> ENTRIES = load();

  private Vocabulary() {}

  static Optional<String> help(String keyword) {
    String usual = keyword.replace("color", "colour").replace("analyze", "analyse");
    return task(usual)
        .map(TaskBinding::summary)
        .or(() -> Optional.ofNullable(ENTRIES.get(usual)).map(entry -> entry.get(0)));
  }

  static List<String> templates(String keyword) {
    List<String> entry = ENTRIES.getOrDefault(keyword, List.of(""));
    return entry.subList(1, entry.size()).stream()
        .map(template -> template.replace("\\n", "\n"))
        .toList();
  }

  static Optional<TaskBinding<Task, ?, ?>> task(String keyword) {
    String usual = keyword.replace("color", "colour").replace("analyze", "analyse");
    return Bindings.tasks().stream()
        .filter(binding -> binding.problem().kind().equals(usual))
        .findFirst();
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
