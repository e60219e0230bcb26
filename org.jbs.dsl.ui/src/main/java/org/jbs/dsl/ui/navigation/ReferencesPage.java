package org.jbs.dsl.ui.navigation;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.jbs.dsl.ide.Location;
import org.jbs.dsl.ui.Icon;

/** Lists references in the Search view, one line each. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
  private static final int MOST_LISTED = 500;

  public ReferencesPage() {
    super(FLAG_LAYOUT_FLAT);
  }

  @Override
  protected void configureTableViewer(TableViewer table) {
    Comparator<Location> order =
        Comparator.comparing(Location::file).thenComparing(place -> place.span().offset());
    table.setContentProvider(
        (IStructuredContentProvider)
            result ->
                Stream.of(((ReferencesResult) result).getElements())
                    .map(Location.class::cast)
                    .sorted(order)
                    .limit(MOST_LISTED)
                    .toArray());
    table.setLabelProvider(
        LabelProvider.createTextImageProvider(
            element -> {
              Location place = (Location) element;
              return place.file().getFileName()
                  + ":"
                  + place.line()
                  + "   "
                  + place.lineText().strip();
            },
            element -> Icon.FILE.image()));
  }

  @Override
  protected void configureTreeViewer(TreeViewer tree) {
    throw new IllegalStateException("The page has only the flat layout");
  }

  @Override
  protected void showMatch(Match match, int offset, int length, boolean activate) {
    Places.open(getSite().getPage(), (Location) match.getElement(), activate);
  }

  @Override
  protected void elementsChanged(Object[] elements) {
    getViewer().refresh();
  }

  @Override
  protected void clear() {
    getViewer().refresh();
  }
}
