package org.heartwood.inventory.ledger;

import static org.heartwood.timber.AlabamaGuide.PUBLICATION;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.heartwood.contracts.hwp.HarvestTotalled;
import org.heartwood.explain.Explanation;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.inventory.stands.Certification;
import org.heartwood.inventory.stands.Measurement;
import org.heartwood.inventory.stock.GuideUnits;
import org.heartwood.quantities.Co2e;

/** Draws up a {@link Ledger} from a stand's whole history, so the order in which the history arrived cannot matter. */
public final class Bookkeeper {
    private final StandHistory history;
    private final Explanation explanation = new Explanation();
    private final List<String> notes = new ArrayList<>();
    private final Measurement baseline;
    private final StandAccount account;
    private double rootRatio;
    /** The moment that the account has been brought up to, in years. */
    private double now;

    private Bookkeeper(StandHistory history) {
        this.history = history;
        baseline = history.measurements().get(0);
        account = new StandAccount(history.stand().area(), stockOf(baseline));
        now = moment(baseline.visit().measuredOn());
        adoptRates(baseline);
    }

    public static Ledger ledger(StandHistory history, LedgerOptions options, int currentYear) {
        if (history.measurements().isEmpty()) {
            throw new Refusal(
                    Refusal.Reason.CONFLICT, "A ledger opens with the stand's first measurement, and it has none");
        }
        return new Bookkeeper(history).drawUp(options, currentYear);
    }

    private Ledger drawUp(LedgerOptions options, int currentYear) {
        int first = baseline.visit().measuredOn().getYear();
        int last = explanation.orDefault(
                "throughYear", options.throughYear(), Math.max(first, currentYear), "the current year");
        if (last < first) {
            throw Refusal.invalid(Fault.inParameter(
                    "throughYear", "must not be before " + first + ", the year of the first measurement"));
        }
        Optional<Certification> elected = elected(options);
        noteHarvestOutside(first, last);

        List<Ledger.Row> series = new ArrayList<>();
        List<Ledger.StratumRow> strata = new ArrayList<>();
        for (int year = first; year <= last; year++) {
            double remeasurement = post(year);
            List<Ledger.StratumRow> rows =
                    account.close(year, elected.isPresent() && elected.get().covers(year));
            strata.addAll(rows);
            series.add(new Ledger.Row(
                    year,
                    sum(rows, Ledger.StratumRow::openingStock),
                    sum(rows, Ledger.StratumRow::growth),
                    sum(rows, Ledger.StratumRow::harvest),
                    sum(rows, Ledger.StratumRow::disturbance),
                    sum(rows, Ledger.StratumRow::closingStock),
                    sum(rows, Ledger.StratumRow::reportableChange),
                    remeasurement,
                    sum(harvestOf(year), line -> GuideUnits.co2e(line.stored()).tonnes())));
        }
        long harvestVersion = history.harvest() == null ? 0 : history.harvest().version();
        return new Ledger(
                history.version(),
                harvestVersion,
                Co2e.Unit.TONNE,
                series,
                strata,
                notes,
                explanation.steps(),
                explanation.assumptions());
    }

    private Optional<Certification> elected(LedgerOptions options) {
        if (!Objects.requireNonNullElse(options.reportNoChange(), false)) {
            return Optional.empty();
        }
        if (history.stand().certification() == null) {
            throw Refusal.invalid(
                    Fault.inParameter("reportNoChange", "is open only to a stand that has a certification"));
        }
        return Optional.of(history.stand().certification());
    }

    /** Posts one year in date order, and returns its corrections by measurement. */
    private double post(int year) {
        double corrections = 0;
        boolean harvested = false;
        for (LocalDate date : history.datesIn(year)) {
            growUntil(moment(date));
            history.disturbancesOn(date).forEach(this::disturb);
            Measurement measurement = history.measurementOn(date).orElse(null);
            if (measurement == null || measurement.equals(baseline)) {
                continue;
            }
            if (measurement.isAfterHarvest() && !harvested) {
                harvest(year);
                harvested = true;
            }
            corrections += remeasure(measurement);
        }
        growUntil(year + 1);
        if (!harvested) {
            assumeHarvestCameLast(year);
            harvest(year);
        }
        return corrections;
    }

    private void growUntil(double moment) {
        account.growFor(moment - now);
        now = moment;
    }

    private double remeasure(Measurement measurement) {
        if (account.isStratified()) {
            explanation.assume(
                    "remeasurement", "gains by area, losses by stock", "a measurement does not tell the strata apart");
        }
        double correction = account.correctTo(stockOf(measurement));
        adoptRates(measurement);
        return correction;
    }

    private void adoptRates(Measurement measurement) {
        rootRatio = measurement.liveTrees().rootRatio();
        account.growAt(explanation.orDefault(
                "annualGrowthPercent",
                measurement.visit().annualGrowthPercent(),
                0.0,
                "the measurement of " + measurement.visit().measuredOn()
                        + " gives no growth, so the next one finds it"));
    }

    private void disturb(Disturbance.Recorded recorded) {
        double excess = account.disturb(recorded);
        if (excess > 0) {
            note(
                    "The residual of disturbance %s is %.1f tCO2e above the stock booked there; no loss was booked",
                    recorded.id(), excess);
        }
    }

    /** Tickets hold only the stem, but felling takes the whole tree and its roots out of the live stock. */
    private void harvest(int year) {
        List<HarvestTotalled.Line> lines = harvestOf(year);
        if (lines.isEmpty()) {
            return;
        }
        double aboveGround = sum(
                lines,
                line -> GuideUnits.co2e(line.wood()).tonnes()
                        * line.product().group().totalTreeFactor());
        double felled = explanation.step(
                "felled in " + year,
                aboveGround * (1 + rootRatio),
                Co2e.Unit.TONNE.label(),
                PUBLICATION,
                "delivered wood x step 2 x (1 + root ratio)");
        double excess = account.harvest(felled);
        if (excess > 0) {
            note(
                    "The tickets of %d come to %.1f tCO2e more than the stock; the harvest was cut to the stock",
                    year, excess);
        }
    }

    private void assumeHarvestCameLast(int year) {
        boolean unstated = history.measurements().stream()
                .map(Measurement::visit)
                .anyMatch(visit -> visit.measuredOn().getYear() == year && visit.afterHarvest() == null);
        if (unstated && !harvestOf(year).isEmpty()) {
            explanation.assume(
                    "afterHarvest", "false", "the harvest of " + year + " is taken to follow that year's measurement");
        }
    }

    private List<HarvestTotalled.Line> harvestOf(int year) {
        return history.harvestLines().stream()
                .filter(line -> line.year() == year && !precedesBaseline(year))
                .toList();
    }

    private boolean precedesBaseline(int harvestYear) {
        int first = baseline.visit().measuredOn().getYear();
        return harvestYear < first || (harvestYear == first && baseline.isAfterHarvest());
    }

    private void noteHarvestOutside(int first, int last) {
        history.harvestLines().stream()
                .mapToInt(HarvestTotalled.Line::year)
                .distinct()
                .sorted()
                .filter(year -> precedesBaseline(year) || year > last)
                .forEach(year -> note(
                        "The harvest of %d is outside this ledger, which runs from the measurement of %d to %d",
                        year, first, last));
    }

    private double stockOf(Measurement measurement) {
        Co2e stock =
                GuideUnits.co2e(measurement.liveTrees().total(history.stand().area()));
        return explanation
                .step("live trees on " + measurement.visit().measuredOn(), stock, PUBLICATION, "step 5")
                .tonnes();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation belongs to the checker, which is not a dependency.
    private void note(String format, Object... arguments) {
        notes.add(String.format(Locale.ROOT, format, arguments));
    }

    private static double moment(LocalDate date) {
        return date.getYear() + (date.getDayOfYear() - 1.0) / date.lengthOfYear();
    }

    private static <T> double sum(List<T> items, ToDoubleFunction<T> amount) {
        return items.stream().mapToDouble(amount).sum();
    }
}
