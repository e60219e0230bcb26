/**
 * What runs inside the worker process. It needs OR-Tools, protobuf and JNA, and no other library.
 */
@NullMarked
package org.jbs.solvers.internal.worker.child;

import org.jspecify.annotations.NullMarked;
