package org.heartwood.hwp.accounting.studies;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.heartwood.hwp.accounting.indices.Index;

/** One way of keeping the accounts. */
public record Rules(Index index, HwpApproach hwpApproach, Baseline baseline, AssignedAmount assignedAmount) {
    /** The paper's default calculation. */
    public static final Rules DEFAULT =
            new Rules(Index.REAL_TIME, HwpApproach.STOCK_CHANGE, Baseline.ZERO, AssignedAmount.ARTICLE_3_7);

    /** The four choices that make up a set of rules. */
    public enum Option {
        INDEX,
        HWP_APPROACH,
        BASELINE,
        ASSIGNED_AMOUNT
    }

    /** Every combination of the {@code crossed} options, with the others as they are here. */
    List<Rules> cross(Collection<Option> crossed) {
        List<Rules> all = new ArrayList<>();
        for (Index i : choices(crossed.contains(Option.INDEX), index)) {
            for (HwpApproach h : choices(crossed.contains(Option.HWP_APPROACH), hwpApproach)) {
                for (Baseline b : choices(crossed.contains(Option.BASELINE), baseline)) {
                    for (AssignedAmount a : choices(crossed.contains(Option.ASSIGNED_AMOUNT), assignedAmount)) {
                        all.add(new Rules(i, h, b, a));
                    }
                }
            }
        }
        return all;
    }

    private static <E extends Enum<E>> List<E> choices(boolean crossed, E chosen) {
        return crossed ? List.of(chosen.getDeclaringClass().getEnumConstants()) : List.of(chosen);
    }
}
