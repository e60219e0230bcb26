/** Settles what the names in a model refer to. */
@NullMarked
package org.jbs.dsl.internal.elaboration;

import org.jspecify.annotations.NullMarked;
