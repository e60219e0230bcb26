/** The wiring of the language into Xtext. Nothing under {@code internal} is API. */
@NullMarked
package org.jbs.dsl.internal;

import org.jspecify.annotations.NullMarked;
