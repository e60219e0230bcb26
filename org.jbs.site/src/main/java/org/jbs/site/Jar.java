package org.jbs.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/**
 * A jar and its identity in OSGi.
 *
 * @param id the symbolic name, empty if the jar is no bundle
 */
record Jar(Path file, String id, String version, boolean isFragment) {
  static List<Jar> read(List<Path> files) throws IOException {
    List<Jar> jars = new ArrayList<>();
    for (Path file : files) {
      try (JarFile jar = new JarFile(file.toFile(), false)) {
        Attributes main =
            Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new).getMainAttributes();
        String id =
            Objects.toString(main.getValue("Bundle-SymbolicName"), "").replaceAll(";.*", "");
        String version = Objects.toString(main.getValue("Bundle-Version"), "");
        jars.add(new Jar(file, id.strip(), version, main.getValue("Fragment-Host") != null));
      }
    }
    return jars;
  }

  /** The Java packages in which the jars have classes or resources. */
  static Set<String> packagesOf(List<Jar> jars) throws IOException {
    Set<String> packages = new TreeSet<>();
    for (Jar each : jars) {
      try (JarFile jar = new JarFile(each.file.toFile(), false)) {
        jar.stream()
            .map(ZipEntry::getName)
            .filter(name -> name.matches("(\\w+/){2,}[^/]+"))
            .forEach(
                name -> packages.add(name.substring(0, name.lastIndexOf('/')).replace('/', '.')));
      }
    }
    return packages;
  }

  String fileName() {
    return file.getFileName().toString();
  }

  /** Copies the bundle into a folder, under the name that p2 gives it. */
  void copyTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.copy(file, folder.resolve(id + "_" + version + ".jar"));
  }
}
