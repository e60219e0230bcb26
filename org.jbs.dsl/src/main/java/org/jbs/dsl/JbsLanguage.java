package org.jbs.dsl;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.kinds.Kinds;
import org.jbs.dsl.internal.syntax.Spelling;

/** What the language offers apart from any model. */
public final class JbsLanguage {
  private JbsLanguage() {}

  /** Sets the parser up, which the first model would else wait for. Any thread may do so. */
  public static void prepare() {
    Models.prepare();
  }

  /** Returns every kind of task. */
  public static List<TaskKind> kinds() {
    return Kinds.ALL.stream().map(TaskKind::new).toList();
  }

  /** Returns the known name that an unknown one is a slip for, as the diagnostics would suggest. */
  public static Optional<String> suggestion(String typed, Collection<String> known) {
    return Spelling.nearest(typed, known);
  }
}
