package org.jbs.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.jbs.dsl.ide.server.JbsServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code jbs lsp}. */
@Command(description = "Runs the language server on standard input and output.")
final class LspCommand implements Callable<Integer> {
  @Option(
      names = "--stdio",
      hidden = true,
      description = "Some clients pass this; it changes nothing.")
  boolean stdio;

  @Override
  public Integer call() throws IOException {
    PrintStream protocol = System.out;
    // A library that prints must not break the protocol.
    System.setOut(System.err);
    return JbsServer.serve(System.in, protocol) ? 0 : Main.FAILED;
  }
}
