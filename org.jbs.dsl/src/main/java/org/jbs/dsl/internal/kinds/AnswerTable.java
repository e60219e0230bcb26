package org.jbs.dsl.internal.kinds;

import java.util.List;

/**
 * An answer as a table.
 *
 * @param rows a cell is a {@link String} for text, and a {@link Number} or {@link Rational} else
 */
public record AnswerTable(List<String> titles, List<List<Object>> rows) {}
