/** How soon the editor answers. */
@NullMarked
package org.jbs.bench.editor;

import org.jspecify.annotations.NullMarked;
