/** What gwpbio-service answers. The records that describe a forest, a product and the climate stand inline in a footprint request, so a field added here is a field of that request too. */
@NullMarked
package org.heartwood.contracts.gwpbio;

import org.jspecify.annotations.NullMarked;
