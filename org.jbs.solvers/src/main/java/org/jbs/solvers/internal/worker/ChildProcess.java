package org.jbs.solvers.internal.worker;

import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A running worker process. Threads of its own serve the pipes, so no call blocks on the child. */
final class ChildProcess {
  private static final long EXIT_MILLIS = 500;

  private final Process process;
  private final Path folder;
  private final BlockingQueue<byte[]> requests = new LinkedBlockingQueue<>();
  private final BlockingQueue<Message> replies = new LinkedBlockingQueue<>();
  private final Thread writer = new Thread(this::writeRequests, "jbs-worker-requests");

  private ChildProcess(Process process, Path folder) {
    this.process = process;
    this.folder = folder;
  }

  static ChildProcess start(List<Path> classPath) throws IOException {
    Path folder = ScratchFolder.create().toAbsolutePath();
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:-CreateCoredumpOnCrash",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                classPath.stream()
                    .map(entry -> entry.toAbsolutePath().toString())
                    .collect(Collectors.joining(File.pathSeparator)),
                WorkerClassPath.MAIN_CLASS,
                folder.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    // Agents and heap sizes given there are meant for the parent.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    ChildProcess child;
    try {
      child = new ChildProcess(builder.start(), folder);
    } catch (IOException e) {
      ScratchFolder.remove(folder);
      throw e;
    }
    for (Thread thread :
        List.of(child.writer, new Thread(child::readReplies, "jbs-worker-replies"))) {
      thread.setDaemon(true);
      thread.start();
    }
    return child;
  }

  void send(Message request) {
    requests.add(request.toBytes());
  }

  /** Returns the next reply if one comes in time. The child's death is a last reply, FAILED. */
  @Nullable Message poll(long millis) throws InterruptedException {
    return replies.poll(millis, TimeUnit.MILLISECONDS);
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  Path folder() {
    return folder;
  }

  /** Kills the process and removes its folder. */
  void kill() {
    process.toHandle().destroyForcibly();
    writer.interrupt();
    if (!awaitExit() || !ScratchFolder.remove(folder)) {
      // A large process takes a while to go, and Windows keeps its libraries locked until then.
      Thread sweeper =
          new Thread(
              () -> {
                process.onExit().join();
                ScratchFolder.remove(folder);
              },
              "jbs-worker-sweeper");
      sweeper.start();
    }
  }

  private boolean awaitExit() {
    boolean interrupted = Thread.interrupted();
    try {
      return process.waitFor(EXIT_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
      return false;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void writeRequests() {
    try (OutputStream pipe = process.getOutputStream()) {
      while (true) {
        pipe.write(requests.take());
        pipe.flush();
      }
    } catch (IOException | InterruptedException e) {
      // The child is gone; the reader reports that.
      requests.clear();
    }
  }

  private void readReplies() {
    Packets packets = new Packets(process.getInputStream());
    try (DataInputStream pipe = new DataInputStream(packets)) {
      while (true) {
        replies.add(Message.readFrom(pipe));
      }
    } catch (IOException e) {
      String exit = awaitExit() ? " with exit code " + process.exitValue() : "";
      String noise = packets.noise().isEmpty() ? "" : ": " + packets.noise();
      replies.add(Message.of(Op.FAILED).put("its process ended" + exit + noise));
    }
  }
}
