package org.jbs.dsl.ui.navigation;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.Match;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ide.Span;
import org.jbs.dsl.ui.resources.Locations;
import org.jbs.dsl.ui.text.ModelEditor;

/** Finds the uses of a name in the workspace's models, for the Search view. */
public final class ReferencesQuery implements ISearchQuery {
  private final Document analysis;
  private final Span name;
  private final ReferencesResult result = new ReferencesResult(this);

  private ReferencesQuery(Document analysis, Span name) {
    this.analysis = analysis;
    this.name = name;
  }

  /** Searches for the name at the editor's caret. */
  public static void run(ModelEditor editor) {
    int caret = editor.caret();
    editor
        .revision()
        .ask(
            analysis -> analysis.nameAt(caret).map(name -> new ReferencesQuery(analysis, name)),
            query ->
                query.ifPresentOrElse(
                    NewSearchUI::runQueryInBackground,
                    () -> editor.refuse("There is no name at the caret.")));
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    result.addMatches(
        analysis.references(name.offset(), Locations.allModels()).stream()
            .map(place -> new Match(place, place.span().offset(), place.span().length()))
            .toArray(Match[]::new));
    return Status.OK_STATUS;
  }

  @Override
  public String getLabel() {
    return "References to "
        + analysis.text().substring(name.offset(), name.offset() + name.length());
  }

  /** It holds one version of the text. */
  @Override
  public boolean canRerun() {
    return false;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return result;
  }
}
