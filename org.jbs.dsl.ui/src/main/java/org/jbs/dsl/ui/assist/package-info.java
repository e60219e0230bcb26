/** Completion, quick-fixes and hovers. */
@NullMarked
package org.jbs.dsl.ui.assist;

import org.jspecify.annotations.NullMarked;
