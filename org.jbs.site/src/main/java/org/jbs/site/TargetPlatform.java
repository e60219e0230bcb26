package org.jbs.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The bundles of Eclipse itself, gathered in a folder and mended where they are not fit for OSGi as
 * published.
 */
record TargetPlatform(Path plugins, List<Jar> bundles) {
  private static final String SWT = "org.eclipse.swt.";
  private static final String JXPATH = "org.apache.commons.jxpath";
  private static final String JSVG = "com.github.weisj.jsvg";

  static TargetPlatform gather(List<Path> files, Path plugins) throws IOException {
    List<Jar> jars = Jar.read(files);
    for (Jar jar : jars) {
      if (!jar.id().isEmpty() && !jar.id().equals(JXPATH) && !jar.id().equals(JSVG)) {
        jar.copyTo(plugins);
      }
    }
    wrap(
        named(jars, "xml-apis-ext.*"),
        plugins,
        "org.w3c.css.sac",
        "1.3.0",
        "org.w3c.dom,org.w3c.dom.css,org.w3c.dom.events,org.w3c.dom.stylesheets,org.w3c.dom.views");
    wrap(
        named(jars, "(batik|xmlgraphics).*"),
        plugins,
        "org.apache.batik.css",
        "1.17.0",
        "org.w3c.css.sac,org.w3c.css.sac.helpers,org.w3c.dom,org.w3c.dom.css");
    // Its own manifest insists on the servlet API and JDOM, which the workbench never uses.
    wrap(named(jars, "commons-jxpath.*"), plugins, JXPATH, "1.3.0", "org.w3c.dom");
    // Newer Platforms draw their icons with it. It insists on a mediator for ServiceLoader, only to
    // log.
    wrap(
        named(jars, "jsvg.*"),
        plugins,
        JSVG,
        "2.1.0",
        "javax.imageio,javax.swing,javax.xml.namespace,javax.xml.stream,javax.xml.stream.events");
    return new TargetPlatform(plugins, Jar.read(Folders.filesBelow(plugins)));
  }

  Jar bundle(String id) {
    return bundles.stream().filter(jar -> jar.id().equals(id)).findFirst().orElseThrow();
  }

  /**
   * The window system, operating system and processor that the SWT fragment is for, joined by dots.
   */
  String environment() {
    return bundles.stream()
        .map(Jar::id)
        .filter(id -> id.startsWith(SWT) && !id.equals(SWT + "svg"))
        .findFirst()
        .orElseThrow()
        .substring(SWT.length());
  }

  private static List<Jar> named(List<Jar> jars, String pattern) {
    return jars.stream().filter(jar -> jar.fileName().matches(pattern)).toList();
  }

  private static void wrap(List<Jar> jars, Path plugins, String id, String version, String imports)
      throws IOException {
    if (jars.isEmpty()) {
      return;
    }
    Map<String, String> headers =
        Map.of(
            "Export-Package", String.join(";", Jar.packagesOf(jars)) + ";version=" + version,
            "Import-Package", imports.replace(',', ';') + ";resolution:=optional");
    try (Archive bundle = Archive.bundle(plugins, id, version, headers)) {
      for (Jar jar : jars) {
        bundle.addContentOf(jar.file());
      }
    }
  }
}
