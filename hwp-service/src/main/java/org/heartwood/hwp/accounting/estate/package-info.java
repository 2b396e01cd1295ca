/** A country's forests as cohorts: how land changes use, how stands grow, and where their wood goes. */
@NullMarked
package org.heartwood.hwp.accounting.estate;

import org.jspecify.annotations.NullMarked;
