/** A footprint as it is stored and shown. These records check nothing, so that whatever was once stored can be read. */
@NullMarked
package org.heartwood.gateway.footprint.result;

import org.jspecify.annotations.NullMarked;
