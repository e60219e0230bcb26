package org.jbs.dsl.ide;

/** A text to show inline, after a declaration. */
public record Hint(int offset, String text) {}
