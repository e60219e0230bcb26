/** Runs the cases of a study side by side. */
@NullMarked
package org.jbs.dsl.internal.studies;

import org.jspecify.annotations.NullMarked;
