/** Weighted set cover: the engine behind coverage, domination and verification. */
@NullMarked
package org.jbs.solvers.internal.setcover;

import org.jspecify.annotations.NullMarked;
