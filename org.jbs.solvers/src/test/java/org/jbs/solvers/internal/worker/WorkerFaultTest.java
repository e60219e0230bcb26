package org.jbs.solvers.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.jbs.solvers.Options;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.spi.Searches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkerFaultTest {
  private static final WorkerEffort ENDLESS = WorkerEffort.work(1e9);

  private final AtomicBoolean cancelled = new AtomicBoolean();
  private final Search<Long> search =
      Searches.of(Options.defaults().withCancellation(cancelled::get));

  @Test
  void cancellingKillsTheChildAndKeepsWhatArrived() {
    IntegerResult result = interrupt(child -> cancelled.set(true));
    assertThat(result.verdict()).isEqualTo(Verdict.FEASIBLE);
    assertThat(result.bound().orElseThrow()).isGreaterThan(result.objective());
    assertThat(Searches.warnings(search)).isEmpty();
  }

  @Test
  void interruptingTheSolvingThreadKillsTheChildOfAnotherLane() {
    Thread solving = Thread.currentThread();
    List<IntegerResult> results = new ArrayList<>();
    search.inParallel(
        List.of(lane -> {}, lane -> results.add(interrupt(child -> solving.interrupt()))));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(results.get(0).verdict()).isEqualTo(Verdict.FEASIBLE);
    assertThat(Searches.warnings(search)).isEmpty();
  }

  @Test
  void aKilledChildLeavesItsSolutionAndAWarning() {
    assertThat(interrupt(child -> child.handle().destroyForcibly()).objective()).isNotNegative();
    assertThat(Searches.warnings(search)).singleElement().asString().contains("process ended");
  }

  @Test
  void theDeadlineEndsASolve() {
    Search<Long> timed = Searches.of(Options.defaults().withTimeLimit(Duration.ofMillis(200)));
    try (Worker worker = Worker.open(timed)) {
      assertThat(worker.solve(HardModel.create(), ENDLESS).verdict()).isNotEqualTo(Verdict.OPTIMAL);
    }
    assertThat(Searches.warnings(timed)).isEmpty();
  }

  @Test
  void nothingStartsWhenNativeSolversAreForbidden() {
    try (Worker worker = Worker.open(Searches.of(Options.defaults().withNativeSolvers(false)))) {
      assertThat(worker.solve(HardModel.create(), ENDLESS).verdict()).isEqualTo(Verdict.UNKNOWN);
      assertThat(worker.minimise().solve(ENDLESS)).isEmpty();
      assertThat(worker.child()).isEmpty();
    }
  }

  @Test
  void missingLibrariesGiveAWarning() {
    assertFails(
        () ->
            jars().stream().filter(jar -> !jar.toString().matches(".*(x86-64|aarch64).*")).toList(),
        "was not found");
  }

  @Test
  void aWrongClassPathGivesAWarning() {
    assertFails(() -> List.of(Path.of("nowhere.jar")), "WorkerMain");
  }

  @Test
  void aHostWithoutJarsGivesAWarning() {
    assertFails(() -> WorkerClassPath.locate(ClassLoader.getPlatformClassLoader()), "class path");
  }

  @Test
  void jarsAreFoundThroughAManifestInALoaderOfItsOwn(@TempDir Path folder) throws Exception {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            jars().stream().map(jar -> jar.toUri().toString()).collect(Collectors.joining(" ")));
    Path launcher = folder.resolve("a launcher.jar");
    new JarOutputStream(Files.newOutputStream(launcher), manifest).close();
    try (URLClassLoader realm = new URLClassLoader(new URL[] {launcher.toUri().toURL()}, null)) {
      assertThat(WorkerClassPath.locate(realm)).isEqualTo(jars());
    }
  }

  @Test
  void strayOutputBetweenPacketsIsSetAside() throws IOException {
    long[] words = new SplittableRandom(1).longs(1000).toArray();
    ByteArrayOutputStream pipe =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] packet, int offset, int length) {
            super.write("log\n".getBytes(StandardCharsets.UTF_8), 0, 4);
            super.write(packet, offset, length);
          }
        };
    Packets.write(new Message().put(words).toBytes(), pipe);
    Packets packets = new Packets(new ByteArrayInputStream(pipe.toByteArray()));
    assertThat(Message.readFrom(new DataInputStream(packets)).nextLongs()).isEqualTo(words);
    assertThat(packets.noise()).matches("(log ?)+");
  }

  @Test
  void theChildEndsAndTidiesUpWhenItsParentDies() throws Exception {
    Process parent =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Parent.class.getName())
            .start();
    try (BufferedReader out = parent.inputReader(StandardCharsets.UTF_8)) {
      Path folder = Path.of(out.readLine());
      assertThat(folder).isNotEmptyDirectory();
      ProcessHandle child = parent.children().findFirst().orElseThrow();
      parent.destroyForcibly();
      // An orphan that nothing reaps counts as alive, but has no command any more.
      for (int wait = 0; wait < 600 && child.info().command().isPresent(); wait++) {
        Thread.sleep(50);
      }
      assertThat(child.info().command()).isEmpty();
      assertThat(folder).doesNotExist();
    } finally {
      parent.destroyForcibly();
    }
  }

  /** Solves for ever, and prints the worker's folder as it goes. */
  static final class Parent {
    private Parent() {}

    public static void main(String[] arguments) {
      Worker worker = Worker.open(Searches.of(Options.defaults()));
      worker.solve(
          HardModel.create(),
          WorkerEffort.work(1e9),
          progress -> System.out.println(worker.child().orElseThrow().folder()));
    }
  }

  private IntegerResult interrupt(Consumer<ChildProcess> fault) {
    try (Worker worker = Worker.open(search)) {
      List<ChildProcess> seen = new ArrayList<>();
      IntegerResult result =
          worker.solve(
              HardModel.create(),
              ENDLESS,
              progress -> {
                if (progress.hasSolution() && progress.bound().isPresent()) {
                  seen.add(worker.child().orElseThrow());
                  fault.accept(seen.get(0));
                }
              });
      assertThat(worker.isAvailable()).isFalse();
      seen.get(0).handle().onExit().join();
      assertThat(seen.get(0).folder()).doesNotExist();
      return result;
    }
  }

  private void assertFails(Callable<List<Path>> classPath, String cause) {
    try (Worker worker = new Worker(search, classPath)) {
      assertThat(worker.solve(HardModel.create(), ENDLESS).verdict()).isEqualTo(Verdict.UNKNOWN);
      assertThat(worker.isAvailable()).isFalse();
    }
    assertThat(Searches.warnings(search)).singleElement().asString().contains(cause);
  }

  private static List<Path> jars() throws Exception {
    return WorkerClassPath.source().call();
  }
}
