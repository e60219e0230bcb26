package org.jbs.dsl.internal.data;

import com.google.common.base.CharMatcher;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.files.TextFile;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.dsl.internal.syntax.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads the files that a model names. What was read is kept until the file changes. */
public final class DataFiles {
  private static final String ENCODING = "encoding-guessed";
  private static final Cache<List<Object>, Entry> CACHE =
      CacheBuilder.newBuilder().maximumSize(64).softValues().build();

  /** Turns a file's text into an immutable value. */
  public interface Parser<T> {
    T parse(Path file, String text) throws DataException;
  }

  private record Entry(String stamp, Object value, Optional<String> doubt) {}

  private DataFiles() {}

  /**
   * Reads the file that a statement names in its {@code path}; returns nothing after an error.
   *
   * @param settings all else that the parser's result depends on, with a proper {@code equals}
   */
  public static <T> Optional<T> read(
      EObject statement, Class<T> type, Object settings, Parser<T> parser, Reading reading) {
    EStructuralFeature feature = statement.eClass().getEStructuralFeature("path");
    String typed = (String) statement.eGet(feature);
    Place place = Place.of(statement, feature);
    Optional<Path> file = place.resource().locate(typed);
    if (file.isEmpty()) {
      reading.error("bad-file", place, "'" + typed + "' is not the path of a local file");
      return Optional.empty();
    }
    // Taken first, so that a change during the reading shows as a change.
    String stamp = stamp(file.get());
    reading.dependOn(file.get(), stamp);
    try {
      Entry entry =
          cached(file.get(), stamp, place.resource().declaredCharset(), type, settings, parser);
      if (entry.doubt.isPresent() && type == JbsResource.class) {
        reading.warning(ENCODING, place, typed + " " + entry.doubt.get());
      } else if (entry.doubt.isPresent()) {
        reading.note(ENCODING, place, typed + " " + entry.doubt.get());
      }
      return Optional.of(type.cast(entry.value));
    } catch (DataException e) {
      String message = typed + (e.line() > 0 ? ":" + e.line() : "") + ": " + e.getMessage();
      if (Files.exists(file.get())) {
        reading.error("bad-file", place, message);
      } else {
        reportMissing(file.get(), typed, place, message, reading);
      }
      return Optional.empty();
    }
  }

  /** Warns, at the first letter in doubt, if the encoding of the model itself is not certain. */
  public static void checkEncoding(JbsResource model, Reading reading) {
    Optional<String> doubt = model.source().flatMap(source -> source.content().doubt());
    if (doubt.isPresent()) {
      int first = CharMatcher.ascii().negate().indexIn(model.text());
      Place place = new Place(model, Math.max(0, first), first < 0 ? 0 : 1);
      reading.warning(ENCODING, place, "this model " + doubt.get());
    }
  }

  /** Forgets a file, for a change that its size and time do not show. */
  public static void forget(Path file) {
    CACHE.asMap().keySet().removeIf(key -> key.get(0).equals(file));
  }

  /** Returns a text that changes when the file does. */
  public static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      // A copy may keep size and time, but not the time of the last change of status.
      Object changed =
          file.getFileSystem().supportedFileAttributeViews().contains("unix")
              ? Files.getAttribute(file, "unix:ctime")
              : "";
      return attributes.size()
          + " "
          + attributes.lastModifiedTime()
          + " "
          + attributes.fileKey()
          + " "
          + changed;
    } catch (IOException e) {
      return "";
    }
  }

  /** Returns the sorted names in a folder; none if it cannot be listed. */
  public static List<String> namesIn(@Nullable Path folder) {
    if (folder == null || !Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.limit(5000).map(file -> String.valueOf(file.getFileName())).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private static <T> Entry cached(
      Path file,
      String stamp,
      Optional<Charset> declared,
      Class<T> type,
      Object settings,
      Parser<T> parser)
      throws DataException {
    List<Object> key = List.of(file, declared, type, settings);
    Entry entry = CACHE.getIfPresent(key);
    if (entry == null || !entry.stamp.equals(stamp)) {
      // Data comes from outside a project, so for it the declared encoding only replaces a guess.
      boolean model = type == JbsResource.class;
      TextFile content =
          TextFile.read(file, Limits.dataMegabytes(), declared.filter(charset -> model));
      if (!model && content.doubt().isPresent() && declared.isPresent()) {
        content = TextFile.read(file, Limits.dataMegabytes(), declared);
      }
      entry = new Entry(stamp, parser.parse(file, Names.composed(content.text())), content.doubt());
      CACHE.put(key, entry);
    }
    return entry;
  }

  private static void reportMissing(
      Path file, String typed, Place place, String message, Reading reading) {
    String name = String.valueOf(file.getFileName());
    Optional<String> meant =
        Spelling.nearest(name, namesIn(file.getParent()))
            .filter(other -> typed.endsWith(name) && !other.equals(place.resource().fileName()))
            .map(other -> typed.substring(0, typed.length() - name.length()) + other);
    reading.error(
        "missing-file",
        place,
        message
            + meant
                .map(path -> "; did you mean " + path + "?")
                .orElse(" (paths are relative to the model)"),
        meant.stream().map(path -> place.replace("Change to " + path, Names.quote(path))).toList());
  }
}
