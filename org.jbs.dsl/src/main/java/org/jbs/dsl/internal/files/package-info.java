/** Reads and writes files as people save them, within the limits on size. */
@NullMarked
package org.jbs.dsl.internal.files;

import org.jspecify.annotations.NullMarked;
