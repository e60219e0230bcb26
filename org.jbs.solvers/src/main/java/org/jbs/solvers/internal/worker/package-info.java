/**
 * OR-Tools in a process of its own, which can be killed and whose crash harms nothing.
 *
 * <p>Start from {@link org.jbs.solvers.internal.worker.Worker}. No class here refers to OR-Tools or
 * protobuf; those that do are in the {@code child} package, which only the child process loads.
 */
@NullMarked
package org.jbs.solvers.internal.worker;

import org.jspecify.annotations.NullMarked;
