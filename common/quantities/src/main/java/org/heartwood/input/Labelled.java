package org.heartwood.input;

/** An enum whose public names are not its constants in kebab-case, such as {@code tC/ha} or {@code AR6}. */
public interface Labelled {
    String label();
}
