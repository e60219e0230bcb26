/** The list of the kinds of structure, each of which has a package below. */
@NullMarked
package org.jbs.dsl.internal.structures;

import org.jspecify.annotations.NullMarked;
