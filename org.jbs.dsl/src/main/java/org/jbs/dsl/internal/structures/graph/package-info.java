/** Graphs: typed, read from files or generated. */
@NullMarked
package org.jbs.dsl.internal.structures.graph;

import org.jspecify.annotations.NullMarked;
