/** What emission-factor-service publishes and answers. */
@NullMarked
package org.heartwood.contracts.factors;

import org.jspecify.annotations.NullMarked;
