package org.jbs.dsl.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.jbs.dsl.ui.editor.JbsEditor;
import org.jbs.dsl.ui.picture.PanelCanvas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models that are not UTF-8: how they are read, and that changing them keeps their bytes. */
class EncodingScenario extends Scenario {
  private static final Charset CENTRAL = Charset.forName("windows-1250");

  /** In Windows-1250, ť is a byte to which Windows-1252 gives no letter. */
  private static final String TOWNS =
      "graph  Towns { edge \"Piešťany\" -- \"Žilina\" }  // sieť\ncolour C for Towns\n";

  private static final String FORMATTED = TOWNS.replace("graph  ", "graph ");

  @Test
  void theEncodingOfAProjectFolderOrFileIsUsedByEditorAndBuilder() throws Exception {
    IProject project = ProjectScenario.newProject("Declared");
    project.setDefaultCharset(CENTRAL.name(), null);
    IFolder folder = project.getFolder("east");
    folder.create(true, true, null);
    folder.setDefaultCharset("ISO-8859-2", null);
    IFile byProject = Typist.save(project.getFile("towns.jbs"), TOWNS.getBytes(CENTRAL));
    IFile byFolder = Typist.save(folder.getFile("towns.jbs"), TOWNS.getBytes("ISO-8859-2"));
    IFile byFile = Typist.save(folder.getFile("dos.jbs"), TOWNS.getBytes("IBM852"));
    byFile.setCharset("IBM852", null);
    IFile importer =
        ProjectScenario.save(project, "plan.jbs", "import \"east/dos.jbs\"\ncolour D for Towns\n");
    ProjectScenario.build(project);
    assertThat(Typist.problems(importer)).isEmpty();
    assertThat(output(project, "plan")).content(StandardCharsets.UTF_8).contains("Piešťany");
    Typist plan = Typist.open(importer);
    plan.click("Write solution");
    Ui.eventually(() -> assertThat(plan.text()).contains("Piešťany"));

    for (IFile model : new IFile[] {byProject, byFolder, byFile}) {
      String stem = model.getProjectRelativePath().removeFileExtension().toString();
      assertThat(Typist.problems(model)).isEmpty();
      assertThat(Typist.open(project.getFile("src-gen/" + stem + ".solved.jbs")).text())
          .startsWith(TOWNS);
      Typist towns = Typist.open(model);
      towns.awaitText(TOWNS);
      towns.awaitPreview("Write solution");
      formatAndSave(towns);
      assertThat(path(model)).hasBinaryContent(FORMATTED.getBytes(model.getCharset()));
      towns.awaitProblems();
    }
  }

  @Test
  void aGuessGetsAWarningUntilTheEncodingIsDeclared() throws Exception {
    IProject project = ProjectScenario.newProject("Guessed");
    IFile model = Typist.save(project.getFile("towns.jbs"), TOWNS.getBytes(CENTRAL));
    ProjectScenario.build(project);
    assertThat(Typist.problems(model)).containsExactly("encoding-guessed");
    Typist towns = Typist.open(model);
    towns.awaitPreview("Write solution");
    towns.awaitProblems("encoding-guessed");
    formatAndSave(towns);
    assertThat(path(model)).hasBinaryContent(FORMATTED.getBytes(CENTRAL));

    project.setDefaultCharset(CENTRAL.name(), null);
    towns.awaitText(FORMATTED);
    ProjectScenario.build(project);
    towns.awaitProblems();
    assertThat(output(project, "towns")).content(StandardCharsets.UTF_8).contains("Piešťany");
  }

  @Test
  void aFixFromTheProblemsViewKeepsTheOtherBytes() throws Exception {
    IProject project = ProjectScenario.newProject("Fixed");
    IFile model =
        Typist.save(
            project.getFile("towns.jbs"), TOWNS.replace("for Towns", "for Town").getBytes(CENTRAL));
    ProjectScenario.build(project);
    IMarker error =
        Typist.markers(model).stream()
            .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
            .findFirst()
            .orElseThrow();
    Ui.run(() -> IDE.getMarkerHelpRegistry().getResolutions(error)[0].run(error));
    Typist towns = Typist.open(model);
    Ui.eventually(() -> assertThat(towns.text()).endsWith("for Towns\n"));
    save(towns.editor());
    assertThat(path(model)).hasBinaryContent(TOWNS.getBytes(CENTRAL));
  }

  @Test
  void aLetterThatTheEncodingLacksIsNotSaved() throws Exception {
    Typist towns = Typist.open(saveCentral("lacking.jbs", TOWNS)).after("// ").type("Ж");
    Ui.later(() -> towns.editor().doSave(new NullProgressMonitor()));
    Ui.finish(Ui.dialog("Save Problems"), "OK");
    assertThat(path(towns.file())).hasBinaryContent(TOWNS.getBytes(CENTRAL));
    assertThat(Ui.get(towns.editor()::isDirty)).isTrue();
  }

  @Test
  void renamingKeepsTheOtherBytesOfEachFileOrChangesNone() throws Exception {
    String importing = "// sieť\r\nimport \"renamed.jbs\"\r\ncolour D for Towns";
    IFile central = saveCentral("central.jbs", importing);
    IFile wide = Typist.save(Typist.save("wide.jbs", ""), importing.getBytes("x-UTF-16LE-BOM"));
    IFile japanese =
        Typist.save(
            Typist.save("japanese.jbs", ""),
            importing.replace("sieť", "基地局").getBytes("Shift_JIS"));
    japanese.setCharset("Shift_JIS", null);
    Typist towns = Typist.open(saveCentral("renamed.jbs", TOWNS)).after("for Tow");
    NavigationScenario.rename(towns, "Города");
    Ui.finish(Ui.dialog("Cannot Rename"), "OK");
    assertThat(path(wide)).hasBinaryContent(importing.getBytes("x-UTF-16LE-BOM"));

    NavigationScenario.rename(towns, "Cities");
    String renamed = importing.replace("Towns", "Cities");
    Ui.eventually(
        () -> {
          assertThat(towns.text()).endsWith("for Cities\n");
          assertThat(path(towns.file()))
              .hasBinaryContent(TOWNS.replace("Towns", "Cities").getBytes(CENTRAL));
          assertThat(path(central)).hasBinaryContent(renamed.getBytes(CENTRAL));
          assertThat(path(wide)).hasBinaryContent(renamed.getBytes("x-UTF-16LE-BOM"));
          assertThat(path(japanese))
              .hasBinaryContent(renamed.replace("sieť", "基地局").getBytes("Shift_JIS"));
        });
  }

  @Test
  void aFileThatLeavesUtf8WhileItIsOpenKeepsItsBytes() throws Exception {
    Typist towns = Typist.open("replaced.jbs", "// plain");
    Typist.save(towns.file(), TOWNS.getBytes(CENTRAL));
    towns.awaitProblems("encoding-guessed");
    Ui.eventually(() -> assertThat(towns.text()).contains("Žilina"));
    formatAndSave(towns);
    assertThat(path(towns.file())).hasBinaryContent(FORMATTED.getBytes(CENTRAL));
    towns.awaitPreview("Write solution");
    Ui.eventually(
        () -> assertThat(PictureScenario.canvases()).isNotEmpty().allMatch(PanelCanvas::isSettled));
  }

  @Test
  void bytesThatLookAlikeAreNeverMixedUp() throws Exception {
    // Windows-1252 has no letter for either, so both show as U+FFFD.
    String text = "// Ť\n" + TOWNS;
    Typist towns = Typist.open(saveCentral("alike.jbs", text)).after("for Towns").type(" // end");
    save(towns.editor());
    byte[] saved = text.replace("for Towns", "for Towns // end").getBytes(CENTRAL);
    assertThat(path(towns.file())).hasBinaryContent(saved);

    towns.after("// end").type("s");
    Ui.run(() -> towns.editor().viewer().getDocument().replace(0, 0, "// start\n"));
    Ui.later(() -> towns.editor().doSave(new NullProgressMonitor()));
    Ui.finish(Ui.dialog("Save Problems"), "OK");
    assertThat(path(towns.file())).hasBinaryContent(saved);
  }

  @Test
  void saveAsKeepsTheBytes() throws Exception {
    Typist towns = Typist.open(saveCentral("original.jbs", TOWNS));
    Ui.later(towns.editor()::doSaveAs);
    Shell dialog = Ui.dialog("Save As");
    Ui.run(
        () ->
            Ui.find(dialog, Text.class).stream()
                .filter(field -> field.getText().equals("original.jbs"))
                .findAny()
                .orElseThrow()
                .setText("copy.jbs"));
    Ui.finish(dialog, "OK");
    IFile copy = towns.file().getProject().getFile("copy.jbs");
    Ui.eventually(() -> assertThat(Typist.problems(copy)).containsExactly("encoding-guessed"));
    assertThat(path(copy)).hasBinaryContent(TOWNS.getBytes(CENTRAL));
  }

  @Test
  void aFileOutsideTheWorkspaceKeepsItsBytes(@TempDir Path folder) throws Exception {
    for (String charset : new String[] {CENTRAL.name(), "x-UTF-16LE-BOM", "UTF-8"}) {
      Path file = Files.write(folder.resolve(charset + ".jbs"), TOWNS.getBytes(charset));
      JbsEditor editor =
          Ui.get(
              () -> (JbsEditor) IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri())));
      formatAndSave(new Typist(null, editor));
      assertThat(file).hasBinaryContent(FORMATTED.getBytes(charset));
    }
    Ui.closeEditors();
  }

  private static void formatAndSave(Typist model) {
    model.command("format");
    Ui.eventually(() -> assertThat(model.text()).startsWith("graph Towns"));
    save(model.editor());
  }

  private static void save(JbsEditor editor) {
    Ui.run(() -> editor.doSave(new NullProgressMonitor()));
    assertThat(Ui.get(editor::isDirty)).isFalse();
  }

  private static IFile saveCentral(String name, String text) throws CoreException {
    return Typist.save(Typist.save(name, ""), text.getBytes(CENTRAL));
  }

  private static Path output(IProject project, String stem) {
    return path(project.getFile("src-gen/" + stem + ".solved.jbs"));
  }

  private static Path path(IFile file) {
    return file.getLocation().toPath();
  }
}
