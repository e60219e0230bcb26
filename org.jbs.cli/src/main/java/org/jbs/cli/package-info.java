/** The {@code jbs} command. Its flags and output are stable; its classes are not API. */
@NullMarked
package org.jbs.cli;

import org.jspecify.annotations.NullMarked;
