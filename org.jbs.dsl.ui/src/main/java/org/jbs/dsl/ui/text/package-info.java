/** What the editor's features see of the editor, so that none of them depends on it. */
@NullMarked
package org.jbs.dsl.ui.text;

import org.jspecify.annotations.NullMarked;
