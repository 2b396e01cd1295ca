package org.heartwood.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.heartwood.quantities.Measure;
import org.jspecify.annotations.Nullable;

/**
 * Collects a record's faults, so that the caller hears of all of them at once. A null value passes every single-field
 * check: whether a field may be absent is said by {@code @Nullable}.
 *
 * <pre>{@code
 * new Checks().positive("rotationYears", rotationYears).between("residueShare", residueShare, 0, 1).verify();
 * }</pre>
 */
public final class Checks {
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}]([\\p{L}\\p{N} ._:-]{0,98}[\\p{L}\\p{N}._:-])?");

    private final List<Fault> fieldFaults = new ArrayList<>();
    private final List<Fault> ruleFaults = new ArrayList<>();

    public Checks positive(String field, @Nullable Number value) {
        return number(field, value, v -> v > 0, () -> "above 0");
    }

    public Checks positive(String field, @Nullable Measure<?, ?> amount) {
        return positive(field, amount == null ? null : (Number) amount.value());
    }

    public Checks notNegative(String field, @Nullable Number value) {
        return number(field, value, v -> v >= 0, () -> "0 or more");
    }

    public Checks notNegative(String field, @Nullable Measure<?, ?> amount) {
        return notNegative(field, amount == null ? null : (Number) amount.value());
    }

    public Checks finite(String field, @Nullable Number value) {
        return number(field, value, v -> true, () -> "a finite number");
    }

    /** Both ends are allowed. */
    public Checks between(String field, @Nullable Number value, double min, double max) {
        return number(field, value, v -> v >= min && v <= max, () -> "from " + plain(min) + " to " + plain(max));
    }

    /** Above 0, and at most {@code max}. */
    public Checks positiveUpTo(String field, @Nullable Number value, double max) {
        return number(field, value, v -> v > 0 && v <= max, () -> "above 0 and at most " + plain(max));
    }

    public Checks size(String field, @Nullable Collection<?> items, int min, int max) {
        boolean holds = items == null || (items.size() >= min && items.size() <= max);
        return holds ? this : field(false, field, "must have from " + min + " to " + max + " items");
    }

    /** Free text: not blank, no longer than {@code maxLength}, with no control characters. */
    public Checks text(String field, @Nullable String text, int maxLength) {
        boolean holds = text == null
                || (!text.isBlank()
                        && text.length() <= maxLength
                        && text.chars().noneMatch(Character::isISOControl));
        return holds ? this : field(false, field, "must be 1 to " + maxLength + " characters on one line");
    }

    /** The name of a stand, stratum, driver or the like. Every service shares this rule. */
    public Checks id(String field, @Nullable String id) {
        if (id == null || ID.matcher(id).matches()) {
            return this;
        }
        return field(
                false,
                field,
                Fault.quote(id) + " is not an id: use 1 to 100 letters, digits, inner spaces or . _ : -,"
                        + " starting with a letter or digit");
    }

    /** A condition on this one field alone. */
    public Checks field(boolean holds, String field, String detail) {
        if (!holds) {
            fieldFaults.add(Fault.at(field, detail));
        }
        return this;
    }

    /** A condition across fields, reported at {@code field} (empty for the whole object). */
    public Checks rule(boolean holds, String field, String detail) {
        if (!holds) {
            ruleFaults.add(Fault.at(field, detail));
        }
        return this;
    }

    public void verify() {
        if (!fieldFaults.isEmpty() || !ruleFaults.isEmpty()) {
            List<Fault> all = new ArrayList<>(fieldFaults);
            all.addAll(ruleFaults);
            throw new Failed(all, fieldFaults);
        }
    }

    /** A number as people write it, for messages. */
    public static String plain(double value) {
        boolean usual = value == 0 || (Math.abs(value) > 1e-9 && Math.abs(value) < 1e18);
        return usual ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }

    private Checks number(String field, @Nullable Number value, DoublePredicate test, Supplier<String> wanted) {
        if (value == null || (Double.isFinite(value.doubleValue()) && test.test(value.doubleValue()))) {
            return this;
        }
        return field(false, field, "must be " + wanted.get() + ", but is " + plain(value.doubleValue()));
    }

    /** Keeps apart the single-field faults, which stand even when another field could not be read. */
    public static final class Failed extends Refusal {
        private static final long serialVersionUID = 1L;

        private final transient List<Fault> fieldFaults;

        private Failed(List<Fault> all, List<Fault> fieldFaults) {
            super(Reason.INVALID, all);
            this.fieldFaults = List.copyOf(fieldFaults);
        }

        public List<Fault> fieldFaults() {
            return fieldFaults;
        }
    }
}
