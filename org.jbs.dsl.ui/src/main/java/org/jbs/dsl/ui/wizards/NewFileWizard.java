package org.jbs.dsl.ui.wizards;

import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** New &gt; JBS Model. */
public final class NewFileWizard extends BasicNewResourceWizard {
  @Override
  public void addPages() {
    setWindowTitle("New JBS Model");
    addPage(new Page(getSelection()));
  }

  @Override
  public boolean performFinish() {
    IFile file = ((Page) getStartingPage()).createNewFile();
    if (file != null) {
      Projects.open(getWorkbench(), file);
    }
    return file != null;
  }

  private static final class Page extends WizardNewFileCreationPage {
    Page(IStructuredSelection selection) {
      super("file", selection);
      setTitle("JBS Model");
      setDescription("Create a model with a small network to start from.");
      setFileExtension("jbs");
      setFileName("model.jbs");
    }

    @Override
    protected InputStream getInitialContents() {
      return NewFileWizard.class.getResourceAsStream(
          Projects.STARTER.folder() + Projects.STARTER.first());
    }
  }
}
