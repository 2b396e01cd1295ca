package org.heartwood.json;

import org.jspecify.annotations.Nullable;

/** A place in a JSON document. Its text is made only when a fault needs it. */
record Pointer(@Nullable Pointer parent, Object step) {
    static final Pointer ROOT = new Pointer(null, "");

    Pointer child(Object nameOrIndex) {
        return new Pointer(this, nameOrIndex);
    }

    /** As RFC 6901 writes it. */
    String text() {
        return parent == null
                ? ""
                : parent.text() + "/" + step.toString().replace("~", "~0").replace("/", "~1");
    }
}
