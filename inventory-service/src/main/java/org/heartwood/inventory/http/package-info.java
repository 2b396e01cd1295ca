/** The routes under /v1/inventory. */
@NullMarked
package org.heartwood.inventory.http;

import org.jspecify.annotations.NullMarked;
