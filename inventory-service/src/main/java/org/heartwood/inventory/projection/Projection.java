package org.heartwood.inventory.projection;

import static org.heartwood.timber.AlabamaGuide.PUBLICATION;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.explain.Assumption;
import org.heartwood.explain.Explanation;
import org.heartwood.explain.Step;
import org.heartwood.input.Checks;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.inventory.accuracy.Rating;
import org.heartwood.quantities.Area;
import org.heartwood.quantities.Co2e;
import org.heartwood.quantities.MassPerArea;

/**
 * A stand's stock by a yield table: live and dead trees, understory and forest floor, but no roots or soil.
 *
 * @param effectiveAgeYears the age at which the table was read
 * @param merchantableWeight the table's weight at that age
 * @param series today, then each year ahead
 */
public record Projection(
        Co2e stock,
        Co2e annualChange,
        double effectiveAgeYears,
        MassPerArea merchantableWeight,
        Rating rating,
        Co2e.Unit unit,
        List<Row> series,
        List<Step> steps,
        List<Assumption> assumptions) {
    private static final int USUAL_YEARS = 5;

    /** The {@code change} is over the year that ends at this age. */
    public record Row(double ageYears, double effectiveAgeYears, double change, double stock) {}

    public static Projection of(ProjectionRequest request) {
        Explanation explanation = new Explanation();
        YieldCurve curve = YieldTables.curve(request.table(), request.forestType());
        String table = Labels.of(request.table()) + " table";
        double acres = request.area().in(Area.Unit.ACRE);
        double age = effectiveAge(request, curve, explanation);
        double perAcre =
                explanation.step("stock per acre", curve.stockAt(age), "tCO2e/acre", PUBLICATION, table + ", step 2");
        double changePerAcre = explanation.step(
                "annual change per acre", curve.annualChangeAt(age), "tCO2e/acre", PUBLICATION, table + ", step 3");

        List<Row> series = new ArrayList<>();
        int years = years(request, age, explanation);
        for (int year = 0; year <= years; year++) {
            double stock = curve.stockAt(age + year) * acres;
            double change = year == 0 ? 0 : stock - series.get(year - 1).stock();
            series.add(new Row(request.ageYears() + year, age + year, change, stock));
        }
        return new Projection(
                explanation.step("stock", Co2e.ofTonnes(perAcre * acres), PUBLICATION, table + ", step 4"),
                explanation.step(
                        "annual change", Co2e.ofTonnes(changePerAcre * acres), PUBLICATION, table + ", step 4"),
                age,
                MassPerArea.of(curve.weightAt(age), MassPerArea.Unit.SHORT_TON_PER_ACRE),
                rating(request, explanation),
                Co2e.Unit.TONNE,
                series,
                explanation.steps(),
                explanation.assumptions());
    }

    private static double effectiveAge(ProjectionRequest request, YieldCurve curve, Explanation explanation) {
        if (request.merchantableWeight() == null) {
            return request.ageYears();
        }
        double weight = request.merchantableWeight().in(MassPerArea.Unit.SHORT_TON_PER_ACRE);
        if (weight > curve.greatestWeight()) {
            throw Refusal.invalid(
                    "merchantableWeight",
                    "is beyond this table, which ends at " + Checks.plain(curve.greatestWeight())
                            + " short-ton/acre; measure the stock directly");
        }
        return explanation.step(
                "effective age",
                curve.ageAt(weight, request.ageYears()),
                "year",
                PUBLICATION,
                "the age of the measured weight");
    }

    private static int years(ProjectionRequest request, double age, Explanation explanation) {
        int yearsLeft = (int) (YieldCurve.LAST_AGE - age);
        int years = explanation.orDefault(
                "years",
                request.years(),
                Math.min(USUAL_YEARS, yearsLeft),
                "as in the guide's example, or to the table's end");
        if (years > yearsLeft) {
            throw Refusal.invalid(
                    "years", "must be at most " + yearsLeft + ", because the tables end at age " + YieldCurve.LAST_AGE);
        }
        return years;
    }

    /** The guide rates a table B when adjusted to the site, C when it matches in general, and D when it does not. */
    private static Rating rating(ProjectionRequest request, Explanation explanation) {
        if (!explanation.orDefault(
                "typical", request.typical(), true, "the stand is taken to be typical of its region")) {
            return Rating.D;
        }
        return request.merchantableWeight() == null ? Rating.C : Rating.B;
    }
}
