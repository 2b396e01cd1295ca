package org.heartwood.contracts.gwpbio;

import org.heartwood.input.Inline;

/** A material's life, from its use to the shares in which it meets each end. */
public record ProductSpec(Use use, @Inline DisposalSpec disposal) {}
