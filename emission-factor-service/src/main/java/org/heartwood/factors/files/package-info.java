/** Strata and activity data, read from CSV or XLSX. */
@NullMarked
package org.heartwood.factors.files;

import org.jspecify.annotations.NullMarked;
