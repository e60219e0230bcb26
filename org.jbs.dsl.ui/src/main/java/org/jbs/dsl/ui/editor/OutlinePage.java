package org.jbs.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jbs.dsl.ide.Symbol;
import org.jbs.dsl.ui.Icon;
import org.jbs.dsl.ui.model.Revision;
import org.jspecify.annotations.Nullable;

/** The Outline view's page. */
final class OutlinePage extends ContentOutlinePage {
  /** Longer lists are cut into groups, because a tree takes long to fill. */
  private static final int MOST_CHILDREN = 50;

  private static final int QUIET_MILLISECONDS = 250;

  private final JbsEditor editor;
  private final Runnable refresh = this::refresh;
  private @Nullable List<Symbol> scheduled;
  private List<Symbol> symbols = List.of();

  /**
   * A row. Rows with one key are the same row in two versions of the text, and so stay expanded.
   */
  private record Row(String key, Symbol symbol) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Row row && key.equals(row.key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }

  OutlinePage(JbsEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Rows());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.setInput(this);
    // The widget's event, unlike the viewer's, comes only from the user.
    tree.getTree()
        .addListener(
            SWT.Selection,
            event -> {
              if (event.item != null && event.item.getData() instanceof Row row) {
                editor.selectAndReveal(
                    row.symbol.nameSpan().offset(), row.symbol.nameSpan().length());
              }
            });
    refresh();
  }

  /** Refreshes once typing pauses. */
  @SuppressWarnings("ReferenceEquality") // An outline is made once for each state of the checks.
  void update(Revision revision) {
    // An answer that a structure has waited for gives the same text a new outline.
    List<Symbol> outline = revision.outline().orElse(null);
    if (outline != null && outline != scheduled) {
      scheduled = outline;
      Display.getCurrent().timerExec(QUIET_MILLISECONDS, refresh);
    }
  }

  private boolean isShowing() {
    return getControl() != null && !getControl().isDisposed();
  }

  private void refresh() {
    if (isShowing()) {
      editor
          .revision()
          .outline()
          .ifPresent(
              outline -> {
                symbols = outline;
                getTreeViewer().refresh();
              });
    }
  }

  private static Object[] rows(String parent, List<Symbol> symbols) {
    int step = 1;
    while (symbols.size() > step * MOST_CHILDREN) {
      step *= MOST_CHILDREN;
    }
    List<Row> rows = new ArrayList<>();
    for (int from = 0; from < symbols.size(); from += step) {
      List<Symbol> group = symbols.subList(from, Math.min(symbols.size(), from + step));
      Symbol first = group.get(0);
      String names = first.name() + " … " + group.get(group.size() - 1).name();
      rows.add(
          new Row(
              parent + "/" + rows.size(),
              group.size() == 1
                  ? first
                  : new Symbol(names, "", first.kind(), first.span(), first.nameSpan(), group)));
    }
    return rows.toArray();
  }

  private final class Rows implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return rows("", symbols);
    }

    @Override
    public Object[] getChildren(Object parent) {
      return rows(((Row) parent).key, ((Row) parent).symbol.children());
    }

    @Override
    public @Nullable Object getParent(Object row) {
      return null;
    }

    @Override
    public boolean hasChildren(Object row) {
      return !((Row) row).symbol.children().isEmpty();
    }
  }

  private static final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object row) {
      Symbol symbol = ((Row) row).symbol;
      return new StyledString(symbol.name())
          .append("  " + symbol.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object row) {
      return switch (((Row) row).symbol.kind()) {
        case STRUCTURE -> Icon.NETWORK.image();
        case TASK, STUDY -> Icon.TASK.image();
        case SOLUTION -> Icon.SOLUTION.image();
        case MEMBER, PARAMETER -> Icon.MEMBER.image();
      };
    }
  }
}
