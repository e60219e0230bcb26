/** Checks a model and prepares its tasks, whatever their kind. Nothing here solves. */
@NullMarked
package org.jbs.dsl.internal.analysis;

import org.jspecify.annotations.NullMarked;
