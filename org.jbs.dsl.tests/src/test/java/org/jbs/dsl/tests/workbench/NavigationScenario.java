package org.jbs.dsl.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.Test;

/** Declarations, references, rename, outline and folding. */
class NavigationScenario extends Scenario {
  @Test
  void aDeclarationAndItsReferencesAreFoundAcrossFiles() throws Exception {
    Typist.save("declared.jbs", Typist.ROAD);
    Typist.open("using.jbs", "import \"declared.jbs\"\nschedule Evening for Road\n")
        .after("for Ro")
        .command("openDeclaration");
    Ui.eventually(
        () -> assertThat(Ui.page().getActiveEditor().getTitle()).isEqualTo("declared.jbs"));
    Typist declared =
        Typist.open(
            Typist.save("using.jbs", "import \"declared.jbs\"\nschedule Evening for Road\n")
                .getProject()
                .getFile("declared.jbs"));
    assertThat(Ui.get(declared::selection)).isEqualTo("Road");
    declared.command("findReferences");
    Ui.eventually(
        () ->
            assertThat(
                    Ui.find(Ui.page().getWorkbenchWindow().getShell(), Table.class).stream()
                        .flatMap(table -> Stream.of(table.getItems()))
                        .map(TableItem::getText))
                .contains(
                    "using.jbs:2   schedule Evening for Road",
                    "declared.jbs:11   schedule Morning for Road"));
  }

  @Test
  void renamingAUserIsOneUndoStep() throws Exception {
    String pinned = Typist.ROAD + "{ pin ann to West }\n";
    Typist road = Typist.open("rename.jbs", pinned).after("pin an");
    rename(road, "anna");
    road.awaitText(pinned.replace("ann", "anna"));
    road.undo();
    road.awaitText(pinned);
  }

  @Test
  void renamingAStructureChangesTheModelsThatImportIt() throws Exception {
    IFile importer =
        Typist.save("importer.jbs", "import \"imported.jbs\"\nschedule Evening for Road\n");
    Typist road = Typist.open("imported.jbs", Typist.ROAD).after("network Ro");
    rename(road, "Lane");
    road.awaitText(Typist.ROAD.replace("Road", "Lane"));
    Ui.eventually(() -> assertThat(importer.getLocation().toPath()).content().contains("for Lane"));
  }

  @Test
  void aNameThatIsTakenIsRefused() throws Exception {
    Typist road = Typist.open("taken.jbs", Typist.ROAD).after("user an");
    rename(road, "bob");
    Ui.finish(Ui.dialog("Cannot Rename"), "OK");
    road.awaitText(Typist.ROAD);
  }

  @Test
  void theOutlineLeadsToTheTextAndBlocksFold() throws Exception {
    Typist road = Typist.open("outline.jbs", Typist.ROAD);
    Ui.eventually(
        () -> {
          Tree tree =
              (Tree)
                  ((ContentOutline) Ui.page().findView(IPageLayout.ID_OUTLINE))
                      .getCurrentPage()
                      .getControl();
          assertThat(tree.getItems())
              .extracting(item -> item.getText().replaceAll(" .*", ""))
              .containsExactly("Road", "Morning");
          Event click = new Event();
          click.item = tree.getItem(1);
          tree.notifyListeners(SWT.Selection, click);
          assertThat(road.selection()).isEqualTo("Morning");
        });
    Ui.eventually(
        () -> {
          road.editor().viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
          assertThat(road.widget().getText())
              .contains("network Road", "schedule")
              .doesNotContain("user");
        });
  }

  static void rename(Typist model, String name) {
    model.command("rename");
    Shell dialog = Ui.dialog("Rename");
    Ui.run(() -> Ui.find(dialog, Text.class).get(0).setText(name));
    Ui.finish(dialog, "OK");
  }
}
