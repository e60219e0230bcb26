package org.jbs.dsl.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Fix;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ide.Hint;
import org.jbs.dsl.ide.Preview;
import org.jbs.dsl.ide.Span;
import org.jspecify.annotations.Nullable;

/** The protocol's requests on a document. */
final class Documents implements TextDocumentService {
  private final Session session;
  private final Navigation navigation;

  Documents(Session session, Navigation navigation) {
    this.session = session;
    this.navigation = navigation;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams event) {
    session.update(
        event.getTextDocument().getUri(),
        event.getTextDocument().getVersion(),
        event.getTextDocument().getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams event) {
    session
        .model(event.getTextDocument().getUri())
        .ifPresent(
            model -> {
              String text = model.text();
              for (TextDocumentContentChangeEvent change : event.getContentChanges()) {
                Ranges ranges = new Ranges(text);
                text =
                    change.getRange() == null
                        ? change.getText()
                        : text.substring(0, ranges.offset(change.getRange().getStart()))
                            + change.getText()
                            + text.substring(ranges.offset(change.getRange().getEnd()));
              }
              session.update(model.uri(), event.getTextDocument().getVersion(), text);
            });
  }

  @Override
  public void didClose(DidCloseTextDocumentParams event) {
    session.close(event.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams event) {
    // Importers read the open text, saved or not.
  }

  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier id, T fallback, BiFunction<OpenModel, Document, T> answer) {
    return session.request(id.getUri(), fallback, answer);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams call) {
    boolean snippets =
        Optional.ofNullable(session.capabilities().getTextDocument())
            .map(offered -> offered.getCompletion())
            .map(offered -> offered.getCompletionItem())
            .map(offered -> offered.getSnippetSupport())
            .orElse(false);
    return answer(
        call.getTextDocument(),
        Either.forLeft(List.of()),
        (model, document) ->
            Either.forRight(
                new CompletionList(
                    true,
                    document.complete(model.ranges().offset(call.getPosition())).stream()
                        .map(proposal -> Conversions.item(proposal, model.ranges(), snippets))
                        .toList())));
  }

  @Override
  public CompletableFuture<@Nullable Hover> hover(HoverParams call) {
    return answer(
            call.getTextDocument(),
            Optional.<Hover>empty(),
            (model, document) ->
                document
                    .hover(model.ranges().offset(call.getPosition()))
                    .map(
                        hover ->
                            new Hover(
                                new MarkupContent(MarkupKind.MARKDOWN, hover.markdown()),
                                model.ranges().range(hover.span()))))
        .thenApply(hover -> hover.orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams call) {
    return answer(
        call.getTextDocument(),
        Either.forLeft(List.of()),
        (model, document) ->
            Either.forLeft(
                document.declaration(model.ranges().offset(call.getPosition())).stream()
                    .map(navigation::convert)
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams call) {
    return answer(
        call.getTextDocument(),
        List.of(),
        (model, document) ->
            navigation.references(
                document,
                model.ranges().offset(call.getPosition()),
                call.getContext().isIncludeDeclaration()));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams call) {
    return answer(
        call.getTextDocument(),
        new WorkspaceEdit(),
        (model, document) ->
            navigation.rename(
                document, model.ranges().offset(call.getPosition()), call.getNewName()));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams call) {
    return answer(
        call.getTextDocument(),
        List.of(),
        (model, document) ->
            document.outline().stream()
                .map(
                    symbol ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(
                            Conversions.symbol(symbol, model.ranges())))
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams call) {
    return answer(
        call.getTextDocument(),
        List.of(),
        (model, document) ->
            document.folds().stream()
                .map(model.ranges()::range)
                .map(
                    range -> new FoldingRange(range.getStart().getLine(), range.getEnd().getLine()))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams call) {
    return answer(
        call.getTextDocument(), List.of(), (model, document) -> model.edits(document.format()));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams call) {
    return answer(
        call.getTextDocument(),
        new SemanticTokens(List.of()),
        (model, document) -> Conversions.colours(document, model.ranges()));
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams call) {
    return answer(
        call.getTextDocument(), List.of(), (model, document) -> Commands.lenses(model, document));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams call) {
    return answer(
        call.getTextDocument(),
        List.of(),
        (model, document) -> {
          int from = model.ranges().offset(call.getRange().getStart());
          int to = model.ranges().offset(call.getRange().getEnd());
          List<InlayHint> hints = new ArrayList<>();
          for (Hint hint : Preview.hints(model.previews())) {
            if (hint.offset() >= from && hint.offset() <= to) {
              InlayHint inlay =
                  new InlayHint(
                      model.ranges().position(hint.offset()), Either.forLeft(hint.text()));
              inlay.setPaddingLeft(true);
              hints.add(inlay);
            }
          }
          return hints;
        });
  }

  /** Offers the fixes and the preview's actions of the lines asked for. */
  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams call) {
    return answer(
        call.getTextDocument(),
        List.of(),
        (model, document) -> {
          Ranges ranges = model.ranges();
          int from = ranges.lines().start(call.getRange().getStart().getLine());
          int to = ranges.lines().end(call.getRange().getEnd().getLine());
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (Diagnostic found : model.diagnostics(document)) {
            for (Fix fix :
                !model.isMisread()
                        && found.offset() <= to
                        && found.offset() + found.length() >= from
                    ? found.fixes()
                    : List.<Fix>of()) {
              CodeAction action = new CodeAction(fix.title());
              action.setKind(CodeActionKind.QuickFix);
              action.setDiagnostics(List.of(Session.convert(found, ranges)));
              action.setEdit(new WorkspaceEdit(Map.of(model.uri(), ranges.edits(fix.edits()))));
              actions.add(Either.forRight(action));
            }
          }
          Predicate<Span> isAsked =
              span ->
                  call.getContext().getOnly() == null && span.offset() <= to && span.end() >= from;
          Stream.concat(
                  model.previews().stream()
                      .filter(preview -> isAsked.test(preview.span()))
                      .flatMap(preview -> Commands.of(model, preview).stream()),
                  document.studies().stream()
                      .filter(study -> isAsked.test(study.span()))
                      .flatMap(study -> Commands.of(model, study).stream()))
              .forEach(command -> actions.add(Either.forLeft(command)));
          return actions;
        });
  }
}
