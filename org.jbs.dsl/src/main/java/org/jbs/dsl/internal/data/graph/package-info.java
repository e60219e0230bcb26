/** Readers for the common file formats of graphs. */
@NullMarked
package org.jbs.dsl.internal.data.graph;

import org.jspecify.annotations.NullMarked;
