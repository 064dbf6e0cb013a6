package dev.bestiary.lsystem;

import dev.bestiary.internal.util.Dice;
import dev.bestiary.internal.util.Limits;
import dev.bestiary.internal.util.Numbers;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stochastic, bracketed L-system, for antlers, fronds and anything else that branches. It is an immutable value: each
 * setter returns a copy, any thread may grow it, and a seed gives the same bits on every machine.
 *
 * <pre>{@code
 * List<Twig> antler = LSystem.of("FA")
 *         .withRule('A', 2, "[+F]FA")
 *         .withRule('A', 1, "[+FA]-FA")
 *         .withAngle(0.6)
 *         .withShrink(0.85, 0.75)
 *         .grow(3, seed);
 * }</pre>
 *
 * <p>The turtle starts at the origin, heading +X, with length 1 and thickness 1. {@code F} draws a twig, {@code +} turns
 * anticlockwise, {@code -} clockwise, {@code [} remembers the turtle and {@code ]} returns to it. It passes over every
 * other symbol. Bad input and broken limits are refused with an {@link IllegalArgumentException}.
 */
public final class LSystem {

    private static final double DEFAULT_ANGLE = Math.toRadians(25);

    private final Grammar grammar;
    private final Turtle turtle;

    private LSystem(Grammar grammar, Turtle turtle) {
        this.grammar = grammar;
        this.turtle = turtle;
    }

    /** Returns a system without rules that turns by 25°, and neither shrinks, jitters nor curls. */
    public static LSystem of(String axiom) {
        return new LSystem(Grammar.from(axiom), new Turtle(DEFAULT_ANGLE, 1, 1, 0, 0));
    }

    /** Adds a rule of weight 1. */
    public LSystem withRule(char symbol, String successor) {
        return withRule(symbol, 1, successor);
    }

    /**
     * Adds a rule. Where a symbol has several, each occurrence picks one, with a chance in proportion to its weight. A
     * symbol that has none stays as it is.
     *
     * @param symbol anything but a bracket
     * @param weight above 0, and at most 1e9
     * @param successor may be empty; its brackets must balance
     */
    public LSystem withRule(char symbol, double weight, String successor) {
        return new LSystem(grammar.with(symbol, weight, successor), turtle);
    }

    /** Sets the turn of {@code +} and {@code -}, from -π to π. A negative angle swaps the two. */
    public LSystem withAngle(double radians) {
        Numbers.require("the angle in radians", radians, -Math.PI, Math.PI);
        return with(
                new Turtle(radians, turtle.lengthFactor(), turtle.thicknessFactor(), turtle.jitter(), turtle.curl()));
    }

    /** Sets what length and thickness are multiplied by after each twig, each from 0 to 1. */
    public LSystem withShrink(double lengthFactor, double thicknessFactor) {
        Numbers.require("the length factor", lengthFactor, 0, 1);
        Numbers.require("the thickness factor", thicknessFactor, 0, 1);
        return with(new Turtle(turtle.angle(), lengthFactor, thicknessFactor, turtle.jitter(), turtle.curl()));
    }

    /** Sets the share, from 0 to 1, by which each turn and each twig's length may fall short or go over. */
    public LSystem withJitter(double share) {
        Numbers.require("the jitter", share, 0, 1);
        return with(new Turtle(turtle.angle(), turtle.lengthFactor(), turtle.thicknessFactor(), share, turtle.curl()));
    }

    /** Sets an anticlockwise turn, from -π to π, that follows each twig. */
    public LSystem withCurl(double radians) {
        Numbers.require("the curl in radians", radians, -Math.PI, Math.PI);
        return with(
                new Turtle(turtle.angle(), turtle.lengthFactor(), turtle.thicknessFactor(), turtle.jitter(), radians));
    }

    /** Returns the word after 0 to 32 rewritings of the axiom. */
    public String expand(int generations, long seed) {
        Numbers.require("the number of generations", generations, 0, Limits.GENERATIONS);
        return grammar.expand(generations, new Dice(seed, "rules"));
    }

    /** Draws the word that {@link #expand} gives: one twig for each {@code F}, in order. The list is unmodifiable. */
    public List<Twig> grow(int generations, long seed) {
        return turtle.draw(expand(generations, seed), new Dice(seed, "turtle"));
    }

    private LSystem with(Turtle changed) {
        return new LSystem(grammar, changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LSystem that && grammar.equals(that.grammar) && turtle.equals(that.turtle);
    }

    @Override
    public int hashCode() {
        return Objects.hash(grammar, turtle);
    }

    @Override
    public String toString() {
        return "LSystem[" + grammar + ", " + turtle + "]";
    }
}
