package org.jbs.site;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A jar or zip being written. Equal content gives equal bytes. */
public final class Archive implements Closeable {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final ZipOutputStream zip;
  private final Set<String> names = new HashSet<>();

  /** Starts an empty archive. */
  public Archive(Path file) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
  }

  /** Starts an OSGi bundle, named in {@code folder} as p2 names it. */
  public static Archive bundle(Path folder, String id, String version, Map<String, String> headers)
      throws IOException {
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.putValue("Bundle-ManifestVersion", "2");
    main.putValue("Bundle-SymbolicName", id + ";singleton:=true");
    main.putValue("Bundle-Version", version);
    new TreeMap<>(headers).forEach(main::putValue);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    manifest.write(bytes);
    Archive archive = new Archive(folder.resolve(id + "_" + version + ".jar"));
    archive.add(JarFile.MANIFEST_NAME, bytes.toByteArray());
    return archive;
  }

  /** Adds an entry, unless there is one of that name already. */
  public void add(String name, byte[] content) throws IOException {
    if (names.add(name)) {
      ZipEntry entry = new ZipEntry(name);
      entry.setTimeLocal(FIXED_TIME);
      zip.setLevel(name.endsWith(".jar") ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED);
      zip.putNextEntry(entry);
      zip.write(content);
    }
  }

  /** Adds the files below a folder, or the entries of a jar. */
  public void addContentOf(Path source) throws IOException {
    if (Files.isDirectory(source)) {
      for (Path file : Folders.filesBelow(source)) {
        add(source.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
      return;
    }
    try (ZipFile jar = new ZipFile(source.toFile())) {
      for (ZipEntry entry : jar.stream().filter(each -> !each.isDirectory()).toList()) {
        add(entry.getName(), jar.getInputStream(entry).readAllBytes());
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
