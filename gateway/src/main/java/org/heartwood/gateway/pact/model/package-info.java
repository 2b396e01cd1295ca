/** WBCSD's PACT data model, version 3, and how a footprint fills it. */
@NullMarked
package org.heartwood.gateway.pact.model;

import org.jspecify.annotations.NullMarked;
