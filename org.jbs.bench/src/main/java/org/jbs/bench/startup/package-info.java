/** How soon the command line and a Maven build are done. */
@NullMarked
package org.jbs.bench.startup;

import org.jspecify.annotations.NullMarked;
