/** The Network view: a scene drawn with SWT, with zoom, pan, frames and selection. */
@NullMarked
package org.jbs.dsl.ui.picture;

import org.jspecify.annotations.NullMarked;
