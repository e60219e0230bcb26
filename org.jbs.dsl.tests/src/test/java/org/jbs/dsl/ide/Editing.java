package org.jbs.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jbs.dsl.TextEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A workspace with one model, worked as an editor would. */
abstract class Editing {
  @TempDir Path folder;
  final Workspace workspace = new Workspace();

  @AfterEach
  void close() {
    workspace.close();
  }

  Document open(String text) {
    return workspace.analyse(folder.resolve("model.jbs"), text, () -> false);
  }

  /** Completes at the bar. */
  List<String> complete(String text) {
    return open(text.replace("|", "")).complete(text.indexOf('|')).stream()
        .map(Completion::label)
        .toList();
  }

  static List<Preview> previews(Document document) {
    AtomicReference<List<Preview>> last = new AtomicReference<>(List.of());
    document.preview(() -> false, last::set);
    return last.get();
  }

  static Preview preview(Document document, String task) {
    return previews(document).stream()
        .filter(preview -> preview.task().equals(task))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the hover at the last occurrence of a text. */
  static String hover(Document document, String at) {
    return document.hover(document.text().lastIndexOf(at)).orElseThrow().markdown();
  }

  /** Returns the line that declares the name at the last occurrence of a text. */
  static String declaration(Document document, String at) {
    return document.declaration(document.text().lastIndexOf(at)).orElseThrow().lineText().strip();
  }

  /** Returns the text after renaming the name at the last occurrence of a text. */
  static String renamed(Document document, String at, String name) {
    return TextEdit.apply(
        document.text(),
        document.rename(document.text().lastIndexOf(at), name, List.of()).get(document.file()));
  }
}
