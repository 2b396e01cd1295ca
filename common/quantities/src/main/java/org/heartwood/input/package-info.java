/** How records check themselves, and how a request is refused with its causes. */
@NullMarked
package org.heartwood.input;

import org.jspecify.annotations.NullMarked;
