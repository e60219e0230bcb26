/** Declarations, references and rename. */
@NullMarked
package org.jbs.dsl.ui.navigation;

import org.jspecify.annotations.NullMarked;
