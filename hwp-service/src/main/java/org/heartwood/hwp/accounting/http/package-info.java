/** The accounting routes. */
@NullMarked
package org.heartwood.hwp.accounting.http;

import org.jspecify.annotations.NullMarked;
