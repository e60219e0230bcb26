/** Benchmarks of the product beside its peers. */
@NullMarked
package org.jbs.bench;

import org.jspecify.annotations.NullMarked;
