/** The benchmark of {@code allocate}, with its peers and generated instances. */
@NullMarked
package org.jbs.bench.spectrum;

import org.jspecify.annotations.NullMarked;
