package org.jbs.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folders of this module, and the version being built. */
record Layout(Path module, String version) {
  Path target() {
    return module.resolve("target");
  }

  /** For what is only a step on the way. */
  Path work() {
    return target().resolve("work");
  }

  Path siteZip() {
    return target().resolve("jbs-site-" + version + ".zip");
  }

  Path definitions() {
    return module.resolve("src/main/p2");
  }

  /** A definition for p2, with the version filled in. */
  String template(String name) throws IOException {
    return Files.readString(definitions().resolve(name)).replace("@version@", version);
  }
}
