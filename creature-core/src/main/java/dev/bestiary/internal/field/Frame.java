package dev.bestiary.internal.field;

/**
 * Body coordinates near one piece of a chain: a point on its axis, the direction toward the head, and the distance
 * along the chain and the radius at that point.
 */
record Frame(double x, double y, double headX, double headY, double along, double radius) {}
