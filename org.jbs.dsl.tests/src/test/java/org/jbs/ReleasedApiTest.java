package org.jbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jbs.cli.Run.jbs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the product against what each release has promised and printed. */
class ReleasedApiTest {
  private static List<Path> stored(String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/stored"))) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }

  static List<Path> signatures() throws IOException {
    return stored("api.txt");
  }

  static List<Path> models() throws IOException {
    return stored(".jbs");
  }

  @ParameterizedTest
  @MethodSource("signatures")
  void everyReleasedSignatureIsKept(Path file) throws Exception {
    List<String> lost = new ArrayList<>(Files.readAllLines(file));
    assertThat(lost).anyMatch(line -> line.startsWith("org.jbs.dsl.JbsModel: "));
    lost.removeAll(Signatures.ofProduct());
    assertThat(lost).as("promises of %s that no longer hold", file).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("models")
  void aStoredModelGivesItsReleasesJson(Path model) throws IOException {
    String name = model.getFileName().toString();
    assertThat(jbs("solve", "--json", model).out().strip().replace(model.toString(), name))
        .isEqualTo(Files.readString(model.resolveSibling(name.replace(".jbs", ".json"))).strip());
  }

  public interface Released {
    List<String> names(int count);
  }

  public interface Widened {
    List<String> names(int count);

    default void more() {}
  }

  public interface Retyped {
    List<Object> names(int count);
  }

  public interface Throwing {
    List<String> names(int count) throws IOException;
  }

  public interface Demanding {
    List<String> names(int count);

    void more();
  }

  @Test
  void signaturesTellABreakFromAnAddition() {
    assertThat(facts(Widened.class)).containsAll(facts(Released.class));
    assertThat(List.of(Retyped.class, Throwing.class, Demanding.class))
        .noneMatch(changed -> facts(changed).containsAll(facts(Released.class)));
  }

  private static List<String> facts(Class<?> type) {
    return Signatures.of(type).stream()
        .map(line -> line.substring(type.getName().length()))
        .toList();
  }
}
