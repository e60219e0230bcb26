/** Measures how little of a plan moves. */
@NullMarked
package org.jbs.bench.keeping;

import org.jspecify.annotations.NullMarked;
