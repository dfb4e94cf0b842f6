package org.arraysynth.core;

/**
 * The state of a run at one moment.
 *
 * @param evaluations the evaluations made so far
 * @param timeMs the time since the run began
 * @param bestCost the lowest {@link Objective} value so far; above 0 while no design is feasible
 */
public record TracePoint(long evaluations, double timeMs, double bestCost) {}
