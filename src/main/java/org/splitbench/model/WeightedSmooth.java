package org.splitbench.model;

/** A smooth part with its weight in a sum. */
public record WeightedSmooth(double weight, Smooth part) {}
