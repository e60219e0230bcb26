/** The results of a study: its rows, what sums them up, and their chart. */
@NullMarked
package org.jbs.dsl.internal.cases;

import org.jspecify.annotations.NullMarked;
