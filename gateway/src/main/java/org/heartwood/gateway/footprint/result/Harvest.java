package org.heartwood.gateway.footprint.result;

import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Step;
import org.heartwood.quantities.Co2e;

/** A stand's whole harvest, and how much of it is still stored after 100 years. */
public record Harvest(
        long tickets, Co2e harvested, Co2e stored, Co2e emitted, List<Step> steps, List<Assumption> assumptions) {}
