/** Previews of the answers inside the editor, and their actions. */
@NullMarked
package org.jbs.dsl.ui.preview;

import org.jspecify.annotations.NullMarked;
