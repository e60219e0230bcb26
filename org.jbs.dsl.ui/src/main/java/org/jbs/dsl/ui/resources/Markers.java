package org.jbs.dsl.ui.resources;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Fix;
import org.jbs.dsl.ui.JbsPlugin;

/** Keeps diagnostics as problem markers. */
public final class Markers {
  public static final String TYPE = JbsPlugin.ID + ".problem";

  /** The attribute that holds the diagnostic's code. */
  public static final String CODE = "code";

  private static final String FIXES = "fixes";

  /** More than this help nobody, and each costs the editor time. */
  public static final int MOST = 200;

  /** The workspace refuses longer attributes. */
  private static final int LONGEST_TEXT = 20_000;

  private Markers() {}

  /**
   * Makes the file's markers match the diagnostics. Those that do already are left, so nothing
   * flickers.
   */
  public static void set(IFile file, List<Diagnostic> diagnostics) throws CoreException {
    Set<Map<String, Object>> wanted = new LinkedHashSet<>();
    mostSevere(diagnostics).forEach(diagnostic -> wanted.add(attributes(diagnostic)));
    ICoreRunnable update =
        monitor -> {
          if (!file.exists()) {
            return;
          }
          for (IMarker marker : file.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
            if (!wanted.remove(marker.getAttributes())) {
              marker.delete();
            }
          }
          for (Map<String, Object> attributes : wanted) {
            file.createMarker(TYPE, attributes);
          }
        };
    file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
  }

  /** The diagnostics to show: errors first, and no more than {@link #MOST}. */
  public static List<Diagnostic> mostSevere(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .sorted(Comparator.comparing(Diagnostic::severity))
        .limit(MOST)
        .toList();
  }

  /** The titles of the fixes that the marker's diagnostic had. */
  public static List<String> fixTitles(IMarker marker) {
    return marker.getAttribute(FIXES, "").lines().toList();
  }

  private static Map<String, Object> attributes(Diagnostic diagnostic) {
    int severity =
        switch (diagnostic.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case INFO -> IMarker.SEVERITY_INFO;
        };
    return Map.of(
        IMarker.SEVERITY,
        severity,
        IMarker.MESSAGE,
        shortened(diagnostic.message()),
        IMarker.LINE_NUMBER,
        diagnostic.line(),
        IMarker.CHAR_START,
        diagnostic.offset(),
        IMarker.CHAR_END,
        diagnostic.offset() + diagnostic.length(),
        CODE,
        diagnostic.code(),
        FIXES,
        shortened(diagnostic.fixes().stream().map(Fix::title).collect(Collectors.joining("\n"))));
  }

  private static String shortened(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
  }
}
