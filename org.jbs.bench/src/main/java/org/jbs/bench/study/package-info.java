/** What running a study costs beyond its searches. */
@NullMarked
package org.jbs.bench.study;

import org.jspecify.annotations.NullMarked;
