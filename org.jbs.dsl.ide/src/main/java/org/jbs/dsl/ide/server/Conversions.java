package org.jbs.dsl.ide.server;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jbs.dsl.ide.Completion;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ide.Symbol;
import org.jbs.dsl.ide.Token;
import org.jbs.dsl.ide.Tokens;
import org.jbs.dsl.internal.syntax.Lines;

/** Puts proposals, outlines and colours into the protocol's terms. */
final class Conversions {
  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          List.of(
              "keyword",
              "comment",
              "string",
              "number",
              "type",
              "function",
              "variable",
              "enumMember",
              "parameter"),
          List.of());

  private static final List<Token.Kind> KINDS = List.of(Token.Kind.values());

  private Conversions() {}

  static CompletionItem item(Completion proposal, Ranges ranges, boolean snippets) {
    CompletionItem item = new CompletionItem(proposal.label());
    item.setDetail(proposal.detail());
    item.setDocumentation(proposal.documentation());
    item.setKind(
        switch (proposal.kind()) {
          case KEYWORD -> CompletionItemKind.Keyword;
          case TEMPLATE -> CompletionItemKind.Snippet;
          case STRUCTURE -> CompletionItemKind.Struct;
          case TASK -> CompletionItemKind.Function;
          case MEMBER -> CompletionItemKind.Variable;
          case ALGORITHM -> CompletionItemKind.EnumMember;
          case FILE -> CompletionItemKind.File;
          case COLUMN -> CompletionItemKind.Field;
          case PARAMETER -> CompletionItemKind.Constant;
        });
    org.eclipse.lsp4j.Range range = ranges.range(proposal.replaced());
    boolean quoted =
        ranges
            .lines()
            .text(range.getStart().getLine())
            .startsWith("\"", range.getStart().getCharacter());
    item.setFilterText((quoted ? "\"" : "") + proposal.label());
    item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    item.setTextEdit(
        Either.forLeft(
            new org.eclipse.lsp4j.TextEdit(
                range, snippets ? proposal.snippet() : proposal.plain())));
    return item;
  }

  static DocumentSymbol symbol(Symbol symbol, Ranges ranges) {
    SymbolKind kind =
        switch (symbol.kind()) {
          case STRUCTURE -> SymbolKind.Struct;
          case TASK -> SymbolKind.Function;
          case SOLUTION -> SymbolKind.Object;
          case MEMBER -> SymbolKind.Variable;
          case PARAMETER -> SymbolKind.Constant;
          case STUDY -> SymbolKind.Event;
        };
    return new DocumentSymbol(
        symbol.name(),
        kind,
        ranges.range(symbol.span()),
        ranges.range(symbol.nameSpan()),
        symbol.detail(),
        symbol.children().stream().map(child -> symbol(child, ranges)).toList());
  }

  /** Encodes the colours; a name's wins over the lexer's, and no token spans lines. */
  static SemanticTokens colours(Document document, Ranges ranges) {
    List<Token> tokens = new ArrayList<>(document.names());
    tokens.addAll(Tokens.of(document.text()));
    tokens.sort(Comparator.comparingInt(Token::offset));
    List<Integer> data = new ArrayList<>();
    Lines lines = ranges.lines();
    int covered = 0;
    int lastLine = 0;
    int lastColumn = 0;
    for (Token token : tokens) {
      int end = token.offset() + token.length();
      for (int line = lines.lineOf(token.offset());
          token.offset() >= covered && line <= lines.lineOf(end - 1);
          line++) {
        int start = Math.max(token.offset(), lines.start(line));
        int column = start - lines.start(line);
        int length = Math.min(end, lines.end(line)) - start;
        if (length > 0) {
          data.addAll(
              List.of(
                  line - lastLine,
                  line == lastLine ? column - lastColumn : column,
                  length,
                  KINDS.indexOf(token.kind()),
                  0));
          lastLine = line;
          lastColumn = column;
        }
      }
      covered = Math.max(covered, end);
    }
    return new SemanticTokens(data);
  }
}
