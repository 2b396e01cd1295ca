/** What hwp-service publishes and answers. */
@NullMarked
package org.heartwood.contracts.hwp;

import org.jspecify.annotations.NullMarked;
