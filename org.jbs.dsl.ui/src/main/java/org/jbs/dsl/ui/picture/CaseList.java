package org.jbs.dsl.ui.picture;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jbs.dsl.ide.CaseTable;
import org.jbs.dsl.internal.picture.Ink;
import org.jspecify.annotations.Nullable;

/** The table of a study's cases, below the picture. Its first row stands for the chart. */
final class CaseList {
  static final int CHART = -1;

  /** Widths in characters. */
  private static final int AXIS_WIDTH = 13;

  private static final int RESULT_WIDTH = 36;
  private static final int REASON_WIDTH = 90;

  private final SashForm parts;
  private final Table table;
  private @Nullable CaseTable shown;

  /** Adds the table below the sash's one child. The listener hears the case chosen, or CHART. */
  CaseList(SashForm parts, IntConsumer onChoice) {
    this.parts = parts;
    table = new Table(parts, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index - 1));
    table.addListener(
        SWT.Selection, event -> onChoice.accept(Math.max(CHART, table.getSelectionIndex() - 1)));
    parts.setWeights(2, 1);
    show(null, CHART);
  }

  /** Shows a study's cases with one of them chosen, or hides the table. */
  @SuppressWarnings("ReferenceEquality") // Comparing the rows would cost what showing them does.
  void show(@Nullable CaseTable cases, int chosen) {
    CaseTable before = shown;
    shown = cases;
    if (table.getVisible() != (cases != null)) {
      table.setVisible(cases != null);
      parts.layout();
    }
    if (cases == null) {
      table.setItemCount(0);
      return;
    }
    if (before == null || !before.columns().equals(cases.columns())) {
      setColumns(cases.columns());
    }
    if (before != cases) {
      table.setItemCount(cases.rows().size() + 1);
      table.clearAll();
    }
    if (table.getSelectionIndex() != chosen + 1) {
      table.setSelection(chosen + 1);
    }
  }

  private void setColumns(List<String> titles) {
    table.removeAll();
    for (TableColumn old : table.getColumns()) {
      old.dispose();
    }
    GC gc = new GC(table);
    double character = gc.getFontMetrics().getAverageCharacterWidth();
    gc.dispose();
    for (int rank = 0; rank < titles.size(); rank++) {
      int after = titles.size() - 1 - rank;
      TableColumn column = new TableColumn(table, SWT.LEAD);
      column.setText(titles.get(rank));
      column.setWidth(
          (int) (character * (after == 0 ? REASON_WIDTH : after == 1 ? RESULT_WIDTH : AXIS_WIDTH)));
    }
  }

  private void fill(TableItem item, int index) {
    if (index == CHART) {
      item.setText("All cases");
    } else if (shown != null && index < shown.rows().size()) {
      CaseTable.Row row = shown.rows().get(index);
      item.setText(row.cells().toArray(String[]::new));
      item.setForeground(row.isMet() ? null : Palette.on(table).colour(Ink.CLASH));
    }
  }
}
