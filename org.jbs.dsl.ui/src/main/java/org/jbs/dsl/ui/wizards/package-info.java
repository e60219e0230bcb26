/** The wizards for a new project, a new model and the examples. */
@NullMarked
package org.jbs.dsl.ui.wizards;

import org.jspecify.annotations.NullMarked;
