package dev.bestiary.lsystem;

import dev.bestiary.geometry.Vec2;

/**
 * One straight segment of a grown {@link LSystem}.
 *
 * @param parent the index of the earlier twig at whose end this one starts, or -1 if it starts at the origin
 */
public record Twig(int parent, Vec2 start, Vec2 end, double startThickness, double endThickness) {}
