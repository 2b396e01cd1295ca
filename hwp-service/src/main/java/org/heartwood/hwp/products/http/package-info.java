/** The routes of stored carbon. */
@NullMarked
package org.heartwood.hwp.products.http;

import org.jspecify.annotations.NullMarked;
