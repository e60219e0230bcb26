package org.jbs.solvers;

/**
 * A worst-case ratio that holds for this run.
 *
 * @param ratio at least 1; rounded up where the published one is irrational
 * @param expected whether it holds only in expectation
 */
public record Guarantee(Rational ratio, String source, boolean expected) {}
