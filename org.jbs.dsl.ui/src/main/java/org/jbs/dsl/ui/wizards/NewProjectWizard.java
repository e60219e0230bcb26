package org.jbs.dsl.ui.wizards;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;

/**
 * New &gt; JBS Project, and New &gt; JBS Examples where the extension's data says {@code examples}.
 */
public final class NewProjectWizard extends BasicNewResourceWizard implements IExecutableExtension {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
  private Projects.Contents contents = Projects.STARTER;
  private @Nullable IConfigurationElement extension;

  @Override
  public void setInitializationData(
      IConfigurationElement extension, String attribute, Object data) {
    this.extension = extension;
    setWindowTitle("New " + extension.getAttribute("name"));
    page.setTitle(extension.getAttribute("name"));
    page.setDescription(extension.getChildren("description")[0].getValue());
    if ("examples".equals(data)) {
      contents = Projects.EXAMPLES;
      page.setInitialProjectName(Projects.EXAMPLES_NAME);
    }
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    URI location = page.useDefaults() ? null : page.getLocationURI();
    try {
      getContainer().run(true, false, monitor -> create(project, location));
    } catch (InvocationTargetException e) {
      page.setErrorMessage(e.getTargetException().getMessage());
      return false;
    } catch (InterruptedException e) {
      return false;
    }
    BasicNewProjectResourceWizard.updatePerspective(extension);
    Projects.open(getWorkbench(), project.getFile(contents.first()));
    return true;
  }

  private void create(IProject project, @Nullable URI location) throws InvocationTargetException {
    try {
      Projects.create(project, location, contents);
    } catch (CoreException e) {
      throw new InvocationTargetException(e);
    }
  }
}
