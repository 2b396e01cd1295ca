/** Amounts as people state them, with an uncertainty in any of its usual forms. */
@NullMarked
package org.heartwood.factors.stated;

import org.jspecify.annotations.NullMarked;
