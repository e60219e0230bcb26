package org.jbs.cli;

import java.util.Set;
import org.jbs.dsl.JbsLanguage;

/** Shortens the start of a process, most of which goes into setting up libraries. */
final class Startup {
  private static final Set<String> READING_MODELS = Set.of("solve", "check", "format", "lsp");

  private Startup() {}

  static void hasten(String[] arguments) {
    // Guice's generated classes cannot be shared between runs, and pay off only in long ones.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    if (arguments.length > 0 && READING_MODELS.contains(arguments[0])) {
      // Xtext sets itself up while the arguments are read.
      Thread language = new Thread(JbsLanguage::prepare, "jbs-startup");
      language.setDaemon(true);
      language.start();
    }
  }
}
