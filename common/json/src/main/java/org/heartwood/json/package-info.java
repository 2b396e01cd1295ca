/** Plain records to and from JSON. A record needs no JSON annotations: {@code @Nullable} marks what may be absent, enums go by their labels, and a sealed interface goes by a {@code kind} field. */
@NullMarked
package org.heartwood.json;

import org.jspecify.annotations.NullMarked;
