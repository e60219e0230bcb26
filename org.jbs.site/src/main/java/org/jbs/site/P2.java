package org.jbs.site;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs p2's publishers and its director, each in a process of its own, on the target platform. */
final class P2 {
  private static final Set<String> STARTED =
      Set.of(
          "org.apache.felix.scr",
          "org.eclipse.equinox.common",
          "org.eclipse.equinox.event",
          "org.eclipse.core.runtime");

  private final TargetPlatform platform;
  private final Path scratch;

  P2(TargetPlatform platform, Path scratch) throws IOException {
    this.platform = platform;
    this.scratch = scratch;
    Properties config = new Properties();
    config.setProperty("osgi.framework", "file:" + platform.bundle("org.eclipse.osgi").file());
    config.setProperty(
        "osgi.framework.extensions",
        "reference:file:" + platform.bundle("org.eclipse.osgi.compatibility.state").file());
    config.setProperty("eclipse.p2.data.area", scratch.resolve("p2").toUri().toString());
    config.setProperty(
        "osgi.bundles",
        platform.bundles().stream()
            .filter(jar -> !jar.id().matches("org\\.eclipse\\.(osgi|equinox\\.launcher).*"))
            .map(
                jar ->
                    "reference:file:"
                        + jar.file().getFileName()
                        + (STARTED.contains(jar.id()) ? "@2:start" : ""))
            .collect(Collectors.joining(",")));
    Folders.delete(scratch);
    Files.createDirectories(scratch);
    try (OutputStream out = Files.newOutputStream(scratch.resolve("config.ini"))) {
      config.store(out, null);
    }
  }

  /** Runs a publisher that writes both metadata and artifacts to a repository. */
  void publish(String publisher, Path repository, String... arguments) throws IOException {
    String location = repository.toUri().toString();
    List<String> all =
        new ArrayList<>(
            List.of(
                "-metadataRepository",
                location,
                "-artifactRepository",
                location,
                "-publishArtifacts",
                "-append"));
    all.addAll(List.of(arguments));
    run("org.eclipse.equinox.p2." + publisher, all);
  }

  /** Installs a unit into an IDE, from one repository and no other. */
  void install(String unit, String repository, Path ide) throws IOException {
    List<String> environment =
        Pattern.compile("\\.").splitAsStream(platform.environment()).toList();
    run(
        "org.eclipse.equinox.p2.director",
        List.of(
            "-repository",
            repository,
            "-installIU",
            unit,
            "-destination",
            ide.toString(),
            "-profile",
            "JBS",
            "-profileProperties",
            "org.eclipse.update.install.features=true",
            "-roaming",
            "-p2.ws",
            environment.get(0),
            "-p2.os",
            environment.get(1),
            "-p2.arch",
            environment.get(2)));
  }

  private void run(String application, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(
        List.of("-jar", platform.bundle("org.eclipse.equinox.launcher").file().toString()));
    command.addAll(
        List.of(
            "-nosplash", "-consoleLog", "-data", "@none", "-configuration", scratch.toString()));
    command.addAll(List.of("-application", application));
    command.addAll(arguments);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(application + " failed:\n" + output);
    }
  }
}
