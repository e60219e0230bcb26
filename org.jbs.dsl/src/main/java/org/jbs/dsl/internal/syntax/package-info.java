/** Tokens, names, syntax errors and layout. */
@NullMarked
package org.jbs.dsl.internal.syntax;

import org.jspecify.annotations.NullMarked;
