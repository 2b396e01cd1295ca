/** What inventory-service publishes and answers. */
@NullMarked
package org.heartwood.contracts.inventory;

import org.jspecify.annotations.NullMarked;
