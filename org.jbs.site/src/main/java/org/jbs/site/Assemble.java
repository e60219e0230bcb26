package org.jbs.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Builds the update site, then a plain Eclipse workbench, and installs the first into the second
 * with the p2 director, as a user's Eclipse would.
 */
public final class Assemble {
  private static final String PRODUCT = "org.jbs.product";

  private Assemble() {}

  /**
   * Takes the module's folder, the version, a file with the class path of Eclipse, a name for the
   * IDE's folder, and the class path of the plug-in. Without the last, the site that was built
   * before is installed.
   */
  public static void main(String[] arguments) throws IOException {
    Layout layout = new Layout(Path.of(arguments[0]).toAbsolutePath(), arguments[1]);
    List<Path> eclipse = Folders.entriesOf(Files.readString(Path.of(arguments[2])));

    Folders.delete(layout.work());
    Path plugins = layout.work().resolve("platform/plugins");
    try (Archive product =
        Archive.bundle(
            plugins,
            PRODUCT,
            layout.version(),
            Map.of("Bundle-Name", "JBS IDE", "Bundle-Vendor", "JBS"))) {
      product.addContentOf(layout.definitions().resolve("product"));
    }
    TargetPlatform platform = TargetPlatform.gather(eclipse, plugins);
    P2 p2 = new P2(platform, layout.work().resolve("configuration"));
    if (arguments.length > 4) {
      List<Path> jars =
          Folders.entriesOf(arguments[4]).stream().filter(Files::isRegularFile).toList();
      UpdateSite.publish(Jar.read(jars), layout, p2);
    }

    Path ide = layout.target().resolve(arguments[3]);
    Folders.delete(ide);
    p2.install(PRODUCT + ".workbench", publish(platform, layout, p2).toUri().toString(), ide);
    p2.install(
        UpdateSite.FEATURE + ".feature.group", "jar:" + layout.siteZip().toUri() + "!/", ide);
    Folders.delete(layout.work());
  }

  private static Path publish(TargetPlatform platform, Layout layout, P2 p2) throws IOException {
    Path repository = layout.work().resolve("repository");
    String plugins =
        platform.bundles().stream()
            .map(jar -> "<plugin id='" + jar.id() + "' fragment='" + jar.isFragment() + "'/>")
            .collect(Collectors.joining("\n"));
    Path product = layout.work().resolve("workbench.product");
    Files.writeString(product, layout.template("workbench.product").replace("@plugins@", plugins));
    p2.publish(
        "publisher.FeaturesAndBundlesPublisher",
        repository,
        "-source",
        platform.plugins().resolve("..").normalize().toString());
    p2.publish(
        "publisher.ProductPublisher",
        repository,
        "-productFile",
        product.toString(),
        "-flavor",
        "tooling",
        "-configs",
        platform.environment());
    return repository;
  }
}
