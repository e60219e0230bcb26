/** The project nature and the incremental builder, which sees only saved text. */
@NullMarked
package org.jbs.dsl.ui.build;

import org.jspecify.annotations.NullMarked;
