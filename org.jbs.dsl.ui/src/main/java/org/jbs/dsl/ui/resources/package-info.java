/** Models as files of the workspace: their paths, encodings and problem markers. */
@NullMarked
package org.jbs.dsl.ui.resources;

import org.jspecify.annotations.NullMarked;
