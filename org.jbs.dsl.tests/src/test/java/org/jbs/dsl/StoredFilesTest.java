package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.StoredSolution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Solved models that a release has written. They are never regenerated; each release adds its own.
 */
class StoredFilesTest {
  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/stored"))) {
      return files.filter(file -> file.toString().endsWith(".jbs")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void opensWholeWithItsSeals(Path file) {
    Analysis analysis = Fixtures.check(file, Fixtures.read(file));
    assertThat(Fixtures.errors(analysis)).isEmpty();
    assertThat(analysis.tasks())
        .isNotEmpty()
        .allSatisfy(task -> assertThat(task.stored().flatMap(StoredSolution::sealed)).isPresent());
  }
}
