/** What a kind of task tells the language, and the parts that kinds share. */
@NullMarked
package org.jbs.dsl.internal.kinds;

import org.jspecify.annotations.NullMarked;
