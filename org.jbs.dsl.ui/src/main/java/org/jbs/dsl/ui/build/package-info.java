/** The project nature, the incremental builder and problem markers. */
@NullMarked
package org.jbs.dsl.ui.build;

import org.jspecify.annotations.NullMarked;
