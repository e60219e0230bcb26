package org.jbs.dsl.tests.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * One run of the installed IDE with the scenarios, on a configuration and a workspace of its own.
 */
final class IdeProcess {
  private static final Duration PATIENCE = Duration.ofMinutes(8);
  private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final List<String> ONE_CLASS_OF_EACH_TEST_JAR =
      List.of(
          IdeProcess.class.getName(),
          "org.assertj.core.api.Assertions",
          "org.junit.jupiter.api.Test",
          "org.junit.jupiter.engine.JupiterTestEngine",
          "org.junit.platform.commons.JUnitException",
          "org.junit.platform.engine.TestEngine",
          "org.junit.platform.launcher.Launcher",
          "org.opentest4j.AssertionFailedError");

  private final Path ide;
  private final Path folder;

  IdeProcess(Path ide, Path folder) {
    this.ide = ide.toAbsolutePath().normalize();
    this.folder = folder.toAbsolutePath();
  }

  /** Returns each test's name with its failure, which is empty where it passed. */
  Properties run() throws Exception {
    clear();
    configure(writeBundle());
    Path log = folder.resolve("console.log");
    ProcessBuilder builder =
        new ProcessBuilder(command()).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().putAll(Map.of("GDK_BACKEND", "x11", "NO_AT_BRIDGE", "1"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new AssertionError(
          "The workbench tests need Xvfb and GTK 3. Run scripts/install-display.", e);
    }
    boolean hasClosed;
    try {
      hasClosed = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    Path results = folder.resolve("results.properties");
    if (!Files.exists(results)) {
      throw new AssertionError(
          "The workbench did not finish its tests:\n"
              + Files.readString(log, StandardCharsets.ISO_8859_1));
    }
    Properties failures = new Properties();
    try (InputStream in = Files.newInputStream(results)) {
      failures.load(in);
    }
    Path errorLog = folder.resolve("workspace/.metadata/.log");
    failures.setProperty(
        "theErrorLogStaysEmpty()", Files.exists(errorLog) ? Files.readString(errorLog) : "");
    failures.setProperty("theWorkbenchCloses()", hasClosed ? "" : "it had to be killed");
    return failures;
  }

  private void clear() throws IOException {
    Files.createDirectories(folder);
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private Path writeBundle() throws Exception {
    Set<String> classPath = new LinkedHashSet<>();
    for (String name : ONE_CLASS_OF_EACH_TEST_JAR) {
      classPath.add(
          "\"external:"
              + Path.of(
                  Class.forName(name).getProtectionDomain().getCodeSource().getLocation().toURI())
              + "\"");
    }
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "org.jbs.dsl.tests;singleton:=true");
    headers.putValue("Bundle-ClassPath", String.join(",", classPath).replace('\\', '/'));
    headers.putValue(
        "Require-Bundle",
        "org.eclipse.core.runtime,org.eclipse.ui,org.eclipse.ui.ide,org.eclipse.jface.text,org.eclipse.ui.workbench.texteditor,org.jbs.dsl.ui");
    headers.putValue("DynamicImport-Package", "*");
    Path bundle = folder.resolve("scenarios");
    Files.createDirectories(bundle.resolve("META-INF"));
    try (OutputStream out = Files.newOutputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      manifest.write(out);
    }
    Files.writeString(
        bundle.resolve("plugin.xml"),
        "<plugin><extension point='org.eclipse.ui.startup'><startup class='%s.Driver'/></extension></plugin>"
            .formatted(getClass().getPackageName()));
    return bundle;
  }

  private void configure(Path bundle) throws IOException {
    Path configuration = folder.resolve("configuration");
    Files.createDirectories(configuration.resolve(BUNDLES).getParent());
    Files.copy(ide.resolve("configuration/config.ini"), configuration.resolve("config.ini"));
    Files.writeString(
        configuration.resolve(BUNDLES),
        Files.readString(ide.resolve("configuration/" + BUNDLES))
            + "org.jbs.dsl.tests,0.0.0,"
            + bundle.toUri()
            + ",4,false\n");
    // The scenarios build when they mean to: solving all the examples beside them would only slow
    // them.
    Files.writeString(
        folder.resolve("preferences.ini"),
        "org.eclipse.core.resources/description.autobuilding=false\norg.eclipse.ui.ide/SHOW_LOCATION=false\n");
  }

  private List<String> command() throws IOException {
    List<String> command = new ArrayList<>();
    String os = System.getProperty("os.name");
    if (os.equals("Linux")) {
      command.addAll(List.of("xvfb-run", "-a", "-s", "-screen 0 1500x900x24"));
    }
    command.add(
        Path.of(
                System.getProperty("workbench.java", System.getProperty("java.home")),
                "bin",
                "java")
            .toString());
    if (os.startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    command.addAll(
        List.of(
            "-Xmx2g", "-XX:+UseG1GC", "-XX:MaxGCPauseMillis=30", "-Dworkbench.folder=" + folder));
    System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.startsWith("workbench."))
        .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
    try (Stream<Path> plugins = Files.list(ide.resolve("plugins"))) {
      Path launcher =
          plugins
              .filter(jar -> jar.toString().contains("equinox.launcher_"))
              .findAny()
              .orElseThrow();
      command.addAll(List.of("-jar", launcher.toString(), "-nosplash", "-consoleLog"));
    }
    command.addAll(List.of("-configuration", folder.resolve("configuration").toString()));
    command.addAll(List.of("-data", folder.resolve("workspace").toString()));
    command.addAll(List.of("-pluginCustomization", folder.resolve("preferences.ini").toString()));
    return command;
  }
}
