/** One OpenAPI document for the whole suite. */
@NullMarked
package org.heartwood.gateway.openapi;

import org.jspecify.annotations.NullMarked;
