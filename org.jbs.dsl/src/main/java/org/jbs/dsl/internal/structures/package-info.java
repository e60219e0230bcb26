/** What exists in a model, read from its text, tables and generators. */
@NullMarked
package org.jbs.dsl.internal.structures;

import org.jspecify.annotations.NullMarked;
