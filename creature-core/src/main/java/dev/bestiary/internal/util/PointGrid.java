package dev.bestiary.internal.util;

import java.util.Arrays;

/** Finds the points near a place: a hash of square cells, each with a linked list of the points in it. */
public final class PointGrid {
    private final double cellsPerUnit;
    private final int[] first;
    private int[] next;
    private int size;

    /** Makes a grid for about {@code expected} points. */
    public PointGrid(double cell, int expected) {
        cellsPerUnit = 1 / cell;
        first = new int[Integer.highestOneBit(Math.max(16, expected)) * 4];
        Arrays.fill(first, -1);
        next = new int[Math.max(16, expected)];
    }

    /** Adds a point. Points are numbered in the order of adding, from 0. */
    public void add(double x, double y) {
        if (size == next.length) {
            next = Arrays.copyOf(next, size * 2);
        }
        int slot = slot(cellOf(x), cellOf(y));
        next[size] = first[slot];
        first[slot] = size++;
    }

    public int cellOf(double coordinate) {
        return Numbers.floor(coordinate * cellsPerUnit);
    }

    /** Returns the first point of a cell's list, or -1. The list may also hold points of faraway cells. */
    public int first(int column, int row) {
        return first[slot(column, row)];
    }

    /** Returns the next point of the same list, or -1. */
    public int next(int point) {
        return next[point];
    }

    private int slot(int column, int row) {
        return (column + row * 40_503) & (first.length - 1);
    }
}
