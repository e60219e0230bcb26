package org.jbs.dsl.ide;

/**
 * A task whose checks and preview wait for the answer of another.
 *
 * @param label such as "waits for Sites"
 */
public record Waiting(String task, Span span, String label) {}
