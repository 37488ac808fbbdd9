package org.splitbench.model;

/** A grey image to show, column-major, with 0 for black and 255 for white. */
public record Picture(String name, int height, int width, double[] pixels) {}
