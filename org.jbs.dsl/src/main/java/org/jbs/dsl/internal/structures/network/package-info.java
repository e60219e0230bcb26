/** Networks: stations, users and links, typed, read from tables or generated. */
@NullMarked
package org.jbs.dsl.internal.structures.network;

import org.jspecify.annotations.NullMarked;
