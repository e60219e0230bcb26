package org.jbs.solvers.domination;

import org.jbs.solvers.Points;

/** Users that must each be in range of a chosen station. */
public record CoverInstance(Stations stations, Points users) {}
