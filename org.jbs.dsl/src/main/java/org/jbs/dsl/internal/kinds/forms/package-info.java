/** How answers are spelt: in a solution, as JSON, as tables and as hints. */
@NullMarked
package org.jbs.dsl.internal.kinds.forms;

import org.jspecify.annotations.NullMarked;
