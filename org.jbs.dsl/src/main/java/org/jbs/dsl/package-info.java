/** Loads, checks and solves models from a program. */
@NullMarked
package org.jbs.dsl;

import org.jspecify.annotations.NullMarked;
