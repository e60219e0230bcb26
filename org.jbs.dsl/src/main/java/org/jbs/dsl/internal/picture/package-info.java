/** One description of a picture, drawn by SWT in Eclipse and written as SVG elsewhere. */
@NullMarked
package org.jbs.dsl.internal.picture;

import org.jspecify.annotations.NullMarked;
