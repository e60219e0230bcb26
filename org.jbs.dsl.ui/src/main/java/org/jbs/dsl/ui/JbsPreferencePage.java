package org.jbs.dsl.ui;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferencesUtil;

/** Preferences &gt; JBS. */
public final class JbsPreferencePage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int SECONDS_IN_A_DAY = 86_400;

  public JbsPreferencePage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preferences.store());
  }

  @Override
  protected void createFieldEditors() {
    Composite parent = getFieldEditorParent();
    addField(
        new BooleanFieldEditor(Preferences.PREVIEWS, "Show a &preview above each task", parent));
    addField(
        new BooleanFieldEditor(
            Preferences.HINTS, "Show the answer &beside each declaration", parent));
    addField(
        new BooleanFieldEditor(
            Preferences.BUILD_SOLVES,
            "Solve models into src-gen when a &JBS project is built",
            parent));
    IntegerFieldEditor seconds =
        new IntegerFieldEditor(
            Preferences.SOLVE_LONGER_SECONDS, "&Seconds for Solve Longer:", parent);
    seconds.setValidRange(1, SECONDS_IN_A_DAY);
    addField(seconds);

    Link colours = new Link(parent, SWT.NONE);
    colours.setText("The editor's colours are on the page <a>Colors and Fonts</a>, under JBS.");
    colours.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false, 2, 1));
    colours.addListener(
        SWT.Selection,
        event ->
            PreferencesUtil.createPreferenceDialogOn(
                getShell(),
                "org.eclipse.ui.preferencePages.ColorsAndFonts",
                null,
                "selectCategory:org.jbs.dsl.ui.colours"));
  }
}
