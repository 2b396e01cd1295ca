package org.heartwood.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.tables.TableOptions.DateOrder;
import org.heartwood.tables.TableOptions.DecimalMark;
import org.jspecify.annotations.Nullable;

/** How one file writes numbers and dates. The first cell that can be read in two ways costs a pass over the file. */
final class Conventions {
    /** A long file repeats few dates many times, so their readings are remembered. */
    private static final int MAX_REMEMBERED = 20_000;

    private final @Nullable Source source;
    private final @Nullable DecimalMark statedMark;
    private final @Nullable DateOrder statedOrder;
    private @Nullable Evidence<DecimalMark> marks;
    private @Nullable Evidence<DateOrder> orders;
    private final Map<String, Readings> readings = new ConcurrentHashMap<>();

    /** The dates that a text may be. */
    private record Readings(
            @Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst) {}

    /** For our own files: decimal points and ISO dates. */
    Conventions() {
        source = null;
        statedMark = DecimalMark.POINT;
        statedOrder = DateOrder.YMD;
    }

    Conventions(Source source, TableOptions options) {
        this.source = source;
        statedMark = options.decimalMark();
        statedOrder = options.dateOrder();
    }

    double number(String text, int position, Function<String, Refusal> refusal) {
        if (statedMark != null) {
            double value = Numeral.read(text, statedMark);
            if (Double.isNaN(value)) {
                throw refusal.apply(Fault.quote(text) + " is not a number with a decimal " + Labels.of(statedMark));
            }
            return value;
        }
        DecimalMark settled = marks == null ? null : marks.verdict(position, null);
        double usual = settled == null ? Double.NaN : Numeral.read(text, settled);
        if (!Double.isNaN(usual)) {
            return usual;
        }
        double withPoint = Numeral.read(text, DecimalMark.POINT);
        boolean onlyPoints = source != null && !source.mayHoldCommas();
        double withComma = onlyPoints ? Double.NaN : Numeral.read(text, DecimalMark.COMMA);
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            throw refusal.apply(Fault.quote(text) + " is not a number");
        }
        if (Double.isNaN(withPoint) || Double.isNaN(withComma) || withPoint == withComma) {
            return Double.isNaN(withPoint) ? withComma : withPoint;
        }
        if (marks == null) {
            marks = survey(Conventions::markShown);
        }
        boolean plainCsv = source != null && source.isCommaSeparated() && text.indexOf(',') < 0;
        DecimalMark mark = marks.verdict(position, plainCsv ? DecimalMark.POINT : null);
        if (mark == null) {
            throw refusal.apply(Fault.quote(text) + " may be " + Checks.plain(withPoint) + " or "
                    + Checks.plain(withComma) + ", and the rest of the file does not settle it; add decimalMark=point"
                    + " for the first or decimalMark=comma for the second");
        }
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    LocalDate date(String text, int position, Function<String, Refusal> refusal) {
        Readings both = readings(text);
        LocalDate dayFirst = both.dayFirst();
        LocalDate monthFirst = both.monthFirst();
        if (dayFirst == null || monthFirst == null || dayFirst.equals(monthFirst)) {
            LocalDate date = dayFirst == null ? monthFirst : dayFirst;
            if (date == null) {
                String order = statedOrder == null ? "" : " under dateOrder=" + Labels.of(statedOrder);
                String remedy = text.matches("\\d{5}([.,]\\d+)?")
                        ? "it looks like a spreadsheet's day count, so format the column as dates"
                        : "write it as 2026-03-24";
                throw refusal.apply(Fault.quote(text) + " is not a date" + order + "; " + remedy);
            }
            return date;
        }
        if (orders == null) {
            orders = survey(this::orderShown);
        }
        DateOrder order = orders.verdict(position, null);
        if (order == null) {
            throw refusal.apply(Fault.quote(text) + " may be " + dayFirst + " or " + monthFirst + ", and the rest of"
                    + " the file does not settle it; add dateOrder=dmy for the first or dateOrder=mdy for the second");
        }
        return order == DateOrder.DMY ? dayFirst : monthFirst;
    }

    private static @Nullable DecimalMark markShown(Line line, int position) {
        String cell = line.cell(position);
        String text = cell.endsWith("%") ? Spelling.trim(cell.substring(0, cell.length() - 1)) : cell;
        if ((text.indexOf('.') < 0 && text.indexOf(',') < 0)
                || Character.isLetter(text.charAt(0))
                || !Spelling.isDigit(text.charAt(text.length() - 1))) {
            return null;
        }
        boolean point = !Double.isNaN(Numeral.read(text, DecimalMark.POINT));
        boolean comma = !Double.isNaN(Numeral.read(text, DecimalMark.COMMA));
        if (point == comma) {
            return null;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** A stated order gives the only reading, which then stands as {@code dayFirst}. */
    private Readings readings(String text) {
        Readings both = readings.get(text);
        if (both == null) {
            both = statedOrder == null
                    ? new Readings(Dates.read(text, DateOrder.DMY), Dates.read(text, DateOrder.MDY))
                    : new Readings(Dates.read(text, statedOrder), null);
            if (readings.size() < MAX_REMEMBERED && (both.dayFirst() != null || both.monthFirst() != null)) {
                readings.put(text, both);
            }
        }
        return both;
    }

    private @Nullable DateOrder orderShown(Line line, int position) {
        String text = line.cell(position);
        if (!Dates.startsWithDayOrMonth(text)) {
            return null;
        }
        Readings both = readings(text);
        if ((both.dayFirst() == null) == (both.monthFirst() == null)) {
            return null;
        }
        return both.dayFirst() == null ? DateOrder.MDY : DateOrder.DMY;
    }

    private <C> Evidence<C> survey(BiFunction<Line, Integer, @Nullable C> shown) {
        Source file = Objects.requireNonNull(source);
        Header header = file.header();
        Evidence<C> evidence = new Evidence<>(header.headings());
        try (Source.Lines lines = file.lines()) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                int width = line.number() > header.lastRow() ? header.headings().size() : 0;
                for (int i = 0; i < width; i++) {
                    C convention = line.kind(i) == Line.Kind.TEXT ? shown.apply(line, i) : null;
                    if (convention != null) {
                        evidence.add(i, convention);
                    }
                }
            }
        } catch (Refusal brokenFurtherOn) {
            // The main pass will reach the same place and report it. Here it would be blamed on the wrong row.
            return evidence;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return evidence;
    }
}
