/** Reads tables of points and links. */
@NullMarked
package org.jbs.dsl.internal.data;

import org.jspecify.annotations.NullMarked;
