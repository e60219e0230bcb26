package org.jbs.solvers;

import java.time.Duration;
import java.util.Optional;

/** The best value and bound at a moment of a search. */
public record Progress(Duration elapsed, Optional<Rational> value, Optional<Rational> bound) {}
