package org.jbs.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code jbs} command. */
@Command(
    name = "jbs",
    description = "Plans radio networks from .jbs models, with a proof of each answer's quality.",
    versionProvider = Version.class,
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:all is well",
      "1:a model has errors or a requirement is not met",
      "2:wrong usage",
      "3:internal error"
    })
public final class Main {
  static final int FAILED = 1;
  static final int INTERNAL_ERROR = 3;
  static final String OUT_OF_MEMORY =
      "out of memory; give Java a larger heap, such as JBS_OPTS=-Xmx8g";

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] arguments) {
    Startup.hasten(arguments);
    int status = run(arguments, writer(FileDescriptor.out), writer(FileDescriptor.err));
    Interruption.finish(status);
    System.exit(status);
  }

  /** Runs a command and returns its exit status. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    try {
      int status = commandLine(arguments).setOut(out).setErr(err).execute(arguments);
      if (out.checkError() && status == 0) {
        err.println("jbs: cannot write to standard output");
        return FAILED;
      }
      return status;
    } catch (OutOfMemoryError e) {
      err.println("jbs: " + OUT_OF_MEMORY);
      return FAILED;
    } catch (StackOverflowError | LinkageError | AssertionError e) {
      return internalError(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Builds only the command that is called, as each costs start-up time. */
  private static CommandLine commandLine(String[] arguments) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("solve", SolveCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("format", FormatCommand::new);
    commands.put("algorithms", AlgorithmsCommand::new);
    commands.put("lsp", LspCommand::new);
    commands.put("eclipse", EclipseCommand::new);
    commands.put("completion", CompletionCommand::new);
    if (arguments.length > 0
        && commands.containsKey(arguments[0])
        && !arguments[0].equals("completion")) {
      commands.keySet().retainAll(Set.of(arguments[0]));
    }
    CommandLine line = new CommandLine(new Main());
    commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
    return line.setExpandAtFiles(false)
        .setParameterExceptionHandler((fault, given) -> usageError(fault))
        .setExecutionExceptionHandler(
            (fault, command, parsed) -> internalError(fault, command.getErr()));
  }

  private static int usageError(CommandLine.ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    if (command.getParent() == null && !(fault instanceof CommandLine.UnmatchedArgumentException)) {
      command.usage(command.getErr());
    } else {
      command.getErr().println("jbs: " + fault.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(fault, command.getErr());
      command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return CommandLine.ExitCode.USAGE;
  }

  private static int internalError(Throwable fault, PrintWriter err) {
    err.println("jbs: internal error: " + fault);
    if (System.getenv("JBS_DEBUG") == null) {
      err.println("This is a fault of JBS. Run again with JBS_DEBUG=1 for the details to report.");
    } else {
      fault.printStackTrace(err);
    }
    return INTERNAL_ERROR;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
  }
}
