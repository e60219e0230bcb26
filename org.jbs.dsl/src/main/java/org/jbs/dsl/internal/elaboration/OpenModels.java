package org.jbs.dsl.internal.elaboration;

import java.nio.file.Path;
import java.util.Optional;
import org.jbs.dsl.internal.syntax.JbsResource;

/** The models whose text in an editor counts, and not the one on disk. */
public interface OpenModels {
  OpenModels NONE = file -> Optional.empty();

  /** Returns a file's text as parsed, if the file is open. */
  Optional<JbsResource> find(Path file);
}
