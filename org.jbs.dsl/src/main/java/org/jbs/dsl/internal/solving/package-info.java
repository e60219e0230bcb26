/** Solves prepared tasks and words what came of it. */
@NullMarked
package org.jbs.dsl.internal.solving;

import org.jspecify.annotations.NullMarked;
