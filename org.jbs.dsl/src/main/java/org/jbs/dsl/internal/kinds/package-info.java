/** The list of the kinds of task, each of which has a package below. */
@NullMarked
package org.jbs.dsl.internal.kinds;

import org.jspecify.annotations.NullMarked;
