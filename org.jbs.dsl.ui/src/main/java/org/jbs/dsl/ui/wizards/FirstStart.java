package org.jbs.dsl.ui.wizards;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.jbs.dsl.ui.JbsPlugin;

/**
 * Puts the examples into an empty workspace. Only the JBS IDE registers this; the plug-in alone
 * starts nothing.
 */
public final class FirstStart implements IStartup {
  @Override
  public void earlyStartup() {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    if (root.getProjects().length > 0) {
      return;
    }
    IProject project = root.getProject(Projects.EXAMPLES_NAME);
    try {
      Projects.create(project, null, Projects.EXAMPLES);
    } catch (CoreException e) {
      JbsPlugin.log("Cannot create the examples", e);
    }
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () -> {
              // The default window is too small for the editor and the Network view side by side.
              for (IWorkbenchWindow window : workbench.getWorkbenchWindows()) {
                window.getShell().setMaximized(true);
              }
              Projects.open(workbench, project.getFile(Projects.EXAMPLES.first()));
            });
  }
}
