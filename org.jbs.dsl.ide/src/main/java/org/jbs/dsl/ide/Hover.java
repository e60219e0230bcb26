package org.jbs.dsl.ide;

/** Paragraphs of Markdown on a stretch of text, with users' text escaped by backslashes. */
public record Hover(Span span, String markdown) {}
