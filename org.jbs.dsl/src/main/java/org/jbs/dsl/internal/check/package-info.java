/** What every check uses: places in the text, findings, fixes, numbers and data files. */
@NullMarked
package org.jbs.dsl.internal.check;

import org.jspecify.annotations.NullMarked;
