package org.heartwood.contracts.footprints;

import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** What a footprint is of. The {@code id} is the caller's own, such as an article number. */
public record Product(String name, @Nullable String id, DeclaredUnit declaredUnit) {
    public Product {
        new Checks().text("name", name, 200).text("id", id, 200).verify();
    }
}
