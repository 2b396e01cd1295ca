package org.heartwood.contracts;

import java.util.List;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;

/** The body of a reply that refuses its request. */
public record Refused(Refusal.Reason reason, List<Fault> faults) {}
