package org.jbs.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jbs.dsl.LoadSettings;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** {@code --set}, which {@code solve} and {@code check} share. */
final class ParameterOption {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Set a parameter, such as reach=300m. May be repeated.")
  Map<String, String> values = new LinkedHashMap<>();

  /** Adds the values to the settings, and refuses a name that none of the models has. */
  LoadSettings apply(LoadSettings settings, List<Path> models, CommandLine command) {
    try {
      return settings.withParameters(values, models);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command, Messages.plain(String.valueOf(e.getMessage())), e);
    }
  }
}
