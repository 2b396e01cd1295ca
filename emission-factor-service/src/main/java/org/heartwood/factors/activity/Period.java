package org.heartwood.factors.activity;

/** Calendar years, with both ends. */
public record Period(int from, int to) {
    int years() {
        return to - from + 1;
    }

    boolean holds(int year) {
        return year >= from && year <= to;
    }

    String describe() {
        return from == to ? Integer.toString(from) : from + " to " + to;
    }
}
