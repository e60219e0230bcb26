package org.jbs.solvers;

/**
 * A proof that no answer is better than a value.
 *
 * @param reason why, in a planner's words
 */
public record Bound(Rational value, String reason, Certificate certificate) {}
