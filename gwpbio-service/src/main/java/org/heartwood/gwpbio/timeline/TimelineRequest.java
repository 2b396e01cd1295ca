package org.heartwood.gwpbio.timeline;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.explain.Explanation;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;

/** Flows in any order. */
public record TimelineRequest(List<Flow> flows, @Inline TimelineOptions options) {
    public TimelineRequest {
        new Checks().size("flows", flows, 1, 25_000).verify();
    }

    public TimelineResult run() {
        Timeline timeline = new Timeline(options, new Explanation());
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < flows.size(); i++) {
            try {
                timeline.add(flows.get(i));
            } catch (Refusal refusal) {
                faults.addAll(refusal.under("/flows/" + i).faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Reason.INVALID, faults);
        }
        return timeline.result();
    }
}
