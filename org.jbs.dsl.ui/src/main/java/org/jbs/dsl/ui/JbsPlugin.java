package org.jbs.dsl.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.jbs.solvers.internal.worker.WorkerClassPath;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The plug-in's activator. */
public final class JbsPlugin extends AbstractUIPlugin {
  public static final String ID = "org.jbs.dsl.ui";

  private static @Nullable JbsPlugin instance;

  /** The running plug-in. */
  public static JbsPlugin get() {
    return Objects.requireNonNull(instance);
  }

  /** Reports a fault to the Error Log. */
  public static void log(String message, Throwable cause) {
    ILog.of(JbsPlugin.class).error(message, cause);
  }

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    remember(this);
    // The first read loads the defaults, and a second thread reading meanwhile would see none.
    getPreferenceStore().getBoolean(Preferences.PREVIEWS);
    WorkerClassPath.use(JbsPlugin::workerJars);
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    Background.stop();
    super.stop(context);
  }

  private static void remember(JbsPlugin plugin) {
    instance = plugin;
  }

  /**
   * The solvers' bundle, and the jars in the library bundle and its fragment, which p2 installs as
   * folders.
   */
  private static List<Path> workerJars() throws IOException {
    List<Path> jars = new ArrayList<>(List.of(location(Platform.getBundle("org.jbs.solvers"))));
    Bundle libraries = Platform.getBundle("org.jbs.libraries");
    List<Bundle> holders = new ArrayList<>(List.of(libraries));
    Collections.addAll(
        holders, Objects.requireNonNullElse(Platform.getFragments(libraries), new Bundle[0]));
    for (Bundle holder : holders) {
      try (Stream<Path> files = Files.list(location(holder).resolve("lib"))) {
        files.sorted().forEach(jars::add);
      }
    }
    return jars;
  }

  private static Path location(Bundle bundle) throws IOException {
    return FileLocator.getBundleFileLocation(bundle)
        .orElseThrow(() -> new IOException(bundle + " is not on the disk"))
        .toPath();
  }
}
