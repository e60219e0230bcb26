package org.jbs.dsl.ui.navigation;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.jbs.dsl.ui.Icon;
import org.jspecify.annotations.Nullable;

/** Matches whose elements are {@link Location}s. */
public final class ReferencesResult extends AbstractTextSearchResult {
  private final ReferencesQuery query;

  ReferencesResult(ReferencesQuery query) {
    this.query = query;
  }

  @Override
  public String getLabel() {
    return query.getLabel() + ": " + getMatchCount();
  }

  @Override
  public String getTooltip() {
    return getLabel();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icon.FILE.descriptor();
  }

  @Override
  public ISearchQuery getQuery() {
    return query;
  }

  @Override
  public @Nullable IEditorMatchAdapter getEditorMatchAdapter() {
    return null;
  }

  @Override
  public @Nullable IFileMatchAdapter getFileMatchAdapter() {
    return null;
  }
}
