package org.jbs.solvers.codetree;

/**
 * A trace to be served.
 *
 * @param offline whether an algorithm may look at later requests
 */
public record ReplayInstance(Trace trace, boolean offline) {}
