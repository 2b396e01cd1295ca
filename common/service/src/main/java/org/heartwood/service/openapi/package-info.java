/** Makes each service's OpenAPI document say what its routes really take and give. */
@NullMarked
package org.heartwood.service.openapi;

import org.jspecify.annotations.NullMarked;
