/** Assignment of OVSF codes: room for one new code, and traces of requests and releases. */
@NullMarked
package org.jbs.solvers.codetree;

import org.jspecify.annotations.NullMarked;
