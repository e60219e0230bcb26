package org.jbs.cli;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** Reads the version from the jar's manifest. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {
      "jbs "
          + Objects.requireNonNullElse(
              Main.class.getPackage().getImplementationVersion(), "unpackaged")
    };
  }
}
