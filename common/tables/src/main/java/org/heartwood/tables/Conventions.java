package org.heartwood.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Objects;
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
    private final @Nullable Source source;
    private final @Nullable DecimalMark statedMark;
    private final @Nullable DateOrder statedOrder;
    private @Nullable Evidence<DecimalMark> marks;
    private @Nullable Evidence<DateOrder> orders;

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
        LocalDate dayFirst = Dates.read(text, statedOrder == null ? DateOrder.DMY : statedOrder);
        LocalDate monthFirst = statedOrder == null ? Dates.read(text, DateOrder.MDY) : null;
        if (dayFirst == null || monthFirst == null || dayFirst.equals(monthFirst)) {
            LocalDate date = dayFirst == null ? monthFirst : dayFirst;
            if (date == null) {
                String order = statedOrder == null ? "" : " under dateOrder=" + Labels.of(statedOrder);
                throw refusal.apply(Fault.quote(text) + " is not a date" + order + "; write it as 2026-03-24");
            }
            return date;
        }
        if (orders == null) {
            orders = survey(Conventions::orderShown);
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
        if (text.isEmpty() || !Spelling.isDigit(text.charAt(text.length() - 1)) || Character.isLetter(text.charAt(0))) {
            return null;
        }
        boolean point = !Double.isNaN(Numeral.read(text, DecimalMark.POINT));
        boolean comma = !Double.isNaN(Numeral.read(text, DecimalMark.COMMA));
        if (point == comma) {
            return null;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    private static @Nullable DateOrder orderShown(Line line, int position) {
        String text = line.cell(position);
        boolean dayFirst = text.length() > 5 && Dates.read(text, DateOrder.DMY) != null;
        boolean monthFirst = text.length() > 5 && Dates.read(text, DateOrder.MDY) != null;
        if (dayFirst == monthFirst) {
            return null;
        }
        return dayFirst ? DateOrder.DMY : DateOrder.MDY;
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
