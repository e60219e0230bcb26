/** Models that are open in an editor, checked and previewed in the background. */
@NullMarked
package org.jbs.dsl.ui.model;

import org.jspecify.annotations.NullMarked;
