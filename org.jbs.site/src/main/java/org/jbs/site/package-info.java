/** Build steps that make the p2 update site and install it into a runnable IDE. */
@NullMarked
package org.jbs.site;

import org.jspecify.annotations.NullMarked;
