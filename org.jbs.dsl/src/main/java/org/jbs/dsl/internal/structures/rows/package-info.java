/** The filters of a table: {@code where} and {@code inside}. */
@NullMarked
package org.jbs.dsl.internal.structures.rows;

import org.jspecify.annotations.NullMarked;
