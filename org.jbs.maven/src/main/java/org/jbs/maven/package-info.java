/** The Maven plug-in. Its goals and parameters are stable; its classes are not API. */
@NullMarked
package org.jbs.maven;

import org.jspecify.annotations.NullMarked;
