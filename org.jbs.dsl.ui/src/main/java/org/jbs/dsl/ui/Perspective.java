package org.jbs.dsl.ui;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/**
 * The JBS perspective: projects and outline on the left, the Network view beside the editor,
 * problems below.
 */
public final class Perspective implements IPerspectiveFactory {
  public static final String NETWORK_VIEW = JbsPlugin.ID + ".network";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout
        .createFolder("projects", IPageLayout.LEFT, 0.16f, editor)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.55f, "projects")
        .addView(IPageLayout.ID_OUTLINE);
    layout.createFolder("picture", IPageLayout.RIGHT, 0.56f, editor).addView(NETWORK_VIEW);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.72f, editor);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addView(IPageLayout.ID_PROGRESS_VIEW);
    below.addPlaceholder("org.eclipse.search.ui.views.SearchView");

    List.of(
            NETWORK_VIEW,
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROGRESS_VIEW)
        .forEach(layout::addShowViewShortcut);
    for (String wizard : List.of("newProject", "newFile", "examples")) {
      layout.addNewWizardShortcut(JbsPlugin.ID + "." + wizard);
    }
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.addActionSet(IPageLayout.ID_NAVIGATE_ACTION_SET);
  }
}
