package org.jbs.dsl.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jbs.dsl.ui.JbsPlugin;
import org.jbs.dsl.ui.build.JbsNature;
import org.jbs.dsl.ui.resources.Locations;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** Makes JBS projects from the folders of models that the plug-in carries. */
final class Projects {
  static final Contents STARTER = new Contents("/starter/", "network.jbs");
  static final Contents EXAMPLES = new Contents("/examples/", "road.jbs");
  static final String EXAMPLES_NAME = "JBS Examples";

  /** A folder of the bundle, and the file in it to open first. */
  record Contents(String folder, String first) {}

  private Projects() {}

  /** Creates the project as one change of the workspace. Files already at its location are kept. */
  static void create(IProject project, @Nullable URI location, Contents contents)
      throws CoreException {
    project
        .getWorkspace()
        .run(
            monitor -> {
              IProjectDescription description =
                  project.getWorkspace().newProjectDescription(project.getName());
              description.setLocationURI(location);
              project.create(description, null);
              project.open(null);
              project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
              fill(project, contents.folder());
              JbsNature.set(project, true);
            },
            null);
  }

  /** Selects a file in the Project Explorer and opens it. For the UI thread. */
  static void open(IWorkbench workbench, IFile file) {
    IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
    if (window != null && file.exists()) {
      BasicNewResourceWizard.selectAndReveal(file, window);
      try {
        IDE.openEditor(window.getActivePage(), file);
      } catch (PartInitException e) {
        JbsPlugin.log("Cannot open " + file.getName(), e);
      }
    }
  }

  private static void fill(IProject project, String folder) throws CoreException {
    Bundle bundle = JbsPlugin.get().getBundle();
    for (URL entry : Collections.list(bundle.findEntries(folder, "*", true))) {
      if (entry.getPath().endsWith("/")) {
        continue;
      }
      IFile file = project.getFile(entry.getPath().substring(folder.length()));
      if (!file.exists()) {
        Locations.createFolder(file.getParent());
        try (InputStream content = entry.openStream()) {
          file.create(content, IResource.NONE, null);
        } catch (IOException e) {
          throw new CoreException(Status.error("Cannot create " + file.getFullPath(), e));
        }
      }
    }
  }
}
