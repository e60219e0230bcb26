package org.jbs.solvers.internal.worker.child;

import com.google.ortools.Loader;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jbs.solvers.internal.worker.Message;
import org.jbs.solvers.internal.worker.Op;
import org.jbs.solvers.internal.worker.Packets;
import org.jbs.solvers.internal.worker.ScratchFolder;

/** Serves requests from standard input until that closes, which it does when the parent dies. */
public final class WorkerMain {
  private final Path folder;
  private final OutputStream pipe = new FileOutputStream(FileDescriptor.out);
  private final BlockingQueue<Message> requests = new LinkedBlockingQueue<>();
  private final Map<Integer, GlopSession> programs = new HashMap<>();

  private WorkerMain(Path folder) {
    this.folder = folder;
  }

  /** Takes the temporary folder, which it removes if the parent no longer can. */
  public static void main(String[] arguments) {
    WorkerMain worker = new WorkerMain(Path.of(arguments[0]));
    Runtime.getRuntime().addShutdownHook(new Thread(worker::end));
    new Thread(worker::readRequests, "requests").start();
    try {
      worker.serve();
    } catch (LinkageError e) {
      worker.reply(
          Message.of(Op.FAILED).put("its libraries cannot be loaded on this system: " + e));
    } catch (Exception | OutOfMemoryError e) {
      worker.reply(Message.of(Op.FAILED).put(e.toString()));
    }
  }

  private void serve() throws IOException, InterruptedException {
    Loader.loadNativeLibraries();
    while (true) {
      Message request = requests.take();
      switch (request.nextOp()) {
        case INTEGER_MODEL -> CpSatRun.solve(request, this::reply);
        case LINEAR_PROGRAM ->
            reply(
                programs
                    .computeIfAbsent(request.nextInt(), id -> new GlopSession())
                    .solve(request));
        case DISCARD ->
            Optional.ofNullable(programs.remove(request.nextInt())).ifPresent(GlopSession::free);
        default -> throw new IOException("unknown request");
      }
    }
  }

  private void readRequests() {
    DataInputStream in = new DataInputStream(System.in);
    try {
      while (true) {
        requests.add(Message.readFrom(in));
      }
    } catch (IOException | OutOfMemoryError e) {
      end();
    }
  }

  private synchronized void reply(Message message) {
    try {
      Packets.write(message.toBytes(), pipe);
    } catch (IOException e) {
      end();
    }
  }

  /** Halts, as an orderly exit would run native destructors under the solver's threads. */
  private void end() {
    ScratchFolder.remove(folder);
    Runtime.getRuntime().halt(1);
  }
}
