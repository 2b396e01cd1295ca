/** Reads CSV, TSV and XLSX as people save them ({@link Table}), writes them ({@link Sheet}), and loads factor tables. */
@NullMarked
package org.heartwood.tables;

import org.jspecify.annotations.NullMarked;
