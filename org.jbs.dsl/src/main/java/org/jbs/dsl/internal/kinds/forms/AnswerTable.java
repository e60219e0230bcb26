package org.jbs.dsl.internal.kinds.forms;

import java.util.List;

/**
 * A table of an answer.
 *
 * @param rows a cell is a {@link String} for text, and a {@link Number} or {@link Rational} else
 */
public record AnswerTable(String name, List<String> titles, List<List<Object>> rows) {}
