/** The Eclipse plug-in: its life cycle, preferences, icons and perspective. */
@NullMarked
package org.jbs.dsl.ui;

import org.jspecify.annotations.NullMarked;
