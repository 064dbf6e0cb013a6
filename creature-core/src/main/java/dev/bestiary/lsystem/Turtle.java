package dev.bestiary.lsystem;

import dev.bestiary.geometry.Vec2;
import dev.bestiary.internal.util.Dice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The drawing half of an L-system. */
record Turtle(double angle, double lengthFactor, double thicknessFactor, double jitter, double curl) {
    /** Where the turtle stands, which is the end of the twig numbered {@code twig}, and what it will draw next. */
    private record State(int twig, Vec2 place, double heading, double length, double thickness) {
        State turned(double turn) {
            return new State(twig, place, heading + turn, length, thickness);
        }
    }

    /** Draws a word whose brackets balance. */
    List<Twig> draw(String word, Dice dice) {
        List<Twig> twigs = new ArrayList<>();
        Deque<State> forks = new ArrayDeque<>();
        State state = new State(-1, Vec2.ZERO, 0, 1, 1);
        for (int i = 0; i < word.length(); i++) {
            switch (word.charAt(i)) {
                case 'F' -> state = forward(state, twigs, dice);
                case '+' -> state = state.turned(vary(angle, dice));
                case '-' -> state = state.turned(-vary(angle, dice));
                case '[' -> forks.push(state);
                case ']' -> state = forks.pop();
                default -> {}
            }
        }
        return List.copyOf(twigs);
    }

    private State forward(State from, List<Twig> twigs, Dice dice) {
        Vec2 end = from.place.plus(Vec2.polar(vary(from.length, dice), from.heading));
        double thickness = from.thickness * thicknessFactor;
        twigs.add(new Twig(from.twig, from.place, end, from.thickness, thickness));
        return new State(twigs.size() - 1, end, from.heading + vary(curl, dice), from.length * lengthFactor, thickness);
    }

    private double vary(double value, Dice dice) {
        return value * (1 + jitter * dice.range(-1, 1));
    }
}
