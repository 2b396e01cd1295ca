package org.heartwood.service.http;

import org.heartwood.tables.TableFormat;
import org.jspecify.annotations.Nullable;

/** The query of a route whose only option is the form of its table; see {@link Downloads}. */
public record FormatQuery(@Nullable TableFormat format) {}
