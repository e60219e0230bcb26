package org.jbs.dsl.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ide.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenModelTest {
  private static final String MODEL = "network N { users from \"people.csv\" }\n";

  @TempDir Path folder;

  @Test
  void aTableThatChangesBeforeTheCheckHasEndedIsStale() throws Exception {
    Path table = Files.writeString(folder.resolve("people.csv"), "x\n1\n");
    try (Workspace workspace = new Workspace()) {
      Document read = workspace.analyse(folder.resolve("n.jbs"), MODEL, () -> false);
      Files.writeString(table, "x\n1\n2\n");
      assertThat(checked(read).hasStaleFiles()).isTrue();
    }
  }

  @Test
  void aHalfTypedModelIsNotStaleForEver() throws Exception {
    Path table = Files.writeString(folder.resolve("people.csv"), "x\n1\n");
    try (Workspace workspace = new Workspace()) {
      workspace.analyse(folder.resolve("n.jbs"), MODEL, () -> false);
      Files.writeString(table, "x\n1\n2\n");
      Document halfTyped =
          workspace.analyse(folder.resolve("n.jbs"), MODEL.replace("}", ""), () -> false);
      assertThat(checked(halfTyped).hasStaleFiles()).isFalse();
    }
  }

  private static OpenModel checked(Document document) {
    OpenModel model = new OpenModel(document.file().toUri().toString(), 1, document.text());
    model.checked(document);
    return model;
  }
}
