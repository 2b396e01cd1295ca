/** Who is calling, for which tenant, and what they may do. */
@NullMarked
package org.heartwood.service.access;

import org.jspecify.annotations.NullMarked;
