/** What a kind of structure declares, and what all of them share. */
@NullMarked
package org.jbs.dsl.internal.structures.spi;

import org.jspecify.annotations.NullMarked;
