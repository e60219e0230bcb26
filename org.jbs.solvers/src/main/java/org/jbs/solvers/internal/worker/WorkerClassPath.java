package org.jbs.solvers.internal.worker;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;

/**
 * Finds the jars that the worker process runs on.
 *
 * <p>It asks this library's class loader where they are, without loading from them. That serves a
 * plain class path, a manifest's Class-Path and a Maven plug-in's realm alike.
 */
public final class WorkerClassPath {
  static final String MAIN_CLASS = "org.jbs.solvers.internal.worker.child.WorkerMain";

  private static final List<String> CLASSES =
      List.of(
          MAIN_CLASS,
          "com.google.ortools.Loader",
          "com.google.protobuf.Message",
          "com.sun.jna.Platform");
  private static final List<String> PLATFORMS =
      List.of("linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64", "win32-x86-64");

  private static volatile Callable<List<Path>> source =
      () -> locate(WorkerClassPath.class.getClassLoader());

  private WorkerClassPath() {}

  /**
   * Lets a host whose class loaders hide their files, such as OSGi, name ordinary jars or folders:
   * this library, ortools-java, the platform's OR-Tools libraries, protobuf-java and JNA. The
   * source is asked whenever a worker starts; what it throws becomes a warning.
   */
  public static void use(Callable<List<Path>> jars) {
    source = jars;
  }

  static Callable<List<Path>> source() {
    return source;
  }

  static List<Path> locate(ClassLoader loader) throws IOException, URISyntaxException {
    Set<Path> roots = new LinkedHashSet<>();
    for (String name : CLASSES) {
      String resource = name.replace('.', '/') + ".class";
      URL url = loader.getResource(resource);
      if (url == null) {
        throw new IOException(name + " is not on the class path");
      }
      roots.add(root(url, resource));
    }
    for (String platform : PLATFORMS) {
      String resource = "ortools-" + platform + "/";
      URL url = loader.getResource(resource);
      if (url != null) {
        roots.add(root(url, resource));
      }
    }
    return List.copyOf(roots);
  }

  private static Path root(URL url, String resource) throws IOException, URISyntaxException {
    if (url.getProtocol().equals("jar") && url.openConnection() instanceof JarURLConnection jar) {
      return file(jar.getJarFileURL());
    }
    return file(url).resolve("../".repeat(resource.split("/", 0).length)).normalize();
  }

  private static Path file(URL url) throws IOException, URISyntaxException {
    if (!url.getProtocol().equals("file")) {
      throw new IOException(url + " is not an ordinary file");
    }
    // Some class loaders leave spaces in their URLs unescaped.
    return Path.of(new URI(url.toString().replace(" ", "%20")));
  }
}
