package org.jbs.dsl.ui.preview;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.ui.texteditor.ITextEditor;

/** Hands the editor's {@link PreviewSource} to the Platform. */
public final class PreviewMinings extends AbstractCodeMiningProvider {
  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    PreviewSource source = getAdapter(ITextEditor.class).getAdapter(PreviewSource.class);
    return CompletableFuture.completedFuture(source.minings(this));
  }
}
