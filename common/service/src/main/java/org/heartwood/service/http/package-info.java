/** The HTTP conventions that every service shares: strict JSON, problem documents, uploads, query options and pages. */
@NullMarked
package org.heartwood.service.http;

import org.jspecify.annotations.NullMarked;
