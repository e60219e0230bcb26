/** The {@code codetree} structure: codes in place, traces and their pictures. */
@NullMarked
package org.jbs.dsl.internal.structures.codetree;

import org.jspecify.annotations.NullMarked;
