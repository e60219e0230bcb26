package org.jbs.site;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The p2 repository with the JBS feature, as a folder and as a zip. */
final class UpdateSite {
  static final String FEATURE = "org.jbs.feature";

  private UpdateSite() {}

  /** Publishes the JBS bundles among {@code jars}, with all other jars as their libraries. */
  static void publish(List<Jar> jars, Layout layout, P2 p2) throws IOException {
    Path source = layout.work().resolve("site");
    Path repository = layout.target().resolve("repository");
    Folders.delete(source);
    Folders.delete(repository);
    Path plugins = source.resolve("plugins");
    List<Jar> libraries = new ArrayList<>();
    for (Jar jar : jars) {
      if (jar.id().startsWith("org.jbs.")) {
        jar.copyTo(plugins);
      } else {
        libraries.add(jar);
      }
    }
    Libraries.write(libraries, plugins, layout.version());
    try (Archive feature =
        new Archive(source.resolve("features/" + FEATURE + "_" + layout.version() + ".jar"))) {
      feature.add("feature.xml", layout.template("feature.xml").getBytes(StandardCharsets.UTF_8));
    }
    Files.writeString(source.resolve("site.xml"), layout.template("site.xml"));
    p2.publish(
        "updatesite.UpdateSitePublisher",
        repository,
        "-source",
        source.toString(),
        "-categoryQualifier",
        "org.jbs",
        "-metadataRepositoryName",
        "JBS",
        "-artifactRepositoryName",
        "JBS");
    Folders.delete(source);
    hideLibraryPackages(repository.resolve("content.xml"));

    try (Archive archive = new Archive(layout.siteZip())) {
      archive.addContentOf(repository);
    }
  }

  /**
   * p2 knows no mandatory attributes: it would offer our Guava to another tool, which then could
   * not start.
   */
  private static void hideLibraryPackages(Path metadata) throws IOException {
    String text = Files.readString(metadata);
    String foreignPackage =
        "\\s*<provided namespace='java\\.package' name='(?!org\\.jbs\\.)[^>]*/>";
    Files.writeString(
        metadata,
        text.replaceAll(foreignPackage, "").replaceAll("<provides size='\\d+'>", "<provides>"));
  }
}
