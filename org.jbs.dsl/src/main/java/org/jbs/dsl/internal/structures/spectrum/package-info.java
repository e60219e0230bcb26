/** The structure {@code spectrum}: sectors, terminals and their conflicts. */
@NullMarked
package org.jbs.dsl.internal.structures.spectrum;

import org.jspecify.annotations.NullMarked;
