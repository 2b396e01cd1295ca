package org.heartwood.hwp.accounting.http;

import java.util.List;
import org.heartwood.hwp.accounting.estate.Estate;
import org.heartwood.hwp.accounting.indices.Index;
import org.heartwood.hwp.accounting.indices.ProjectCredits;
import org.heartwood.hwp.accounting.studies.CountryResult;
import org.heartwood.hwp.accounting.studies.Outcome;
import org.heartwood.hwp.accounting.studies.Rules;
import org.heartwood.hwp.accounting.studies.Study;
import org.heartwood.input.Labels;
import org.heartwood.tables.Sheet;

/** The tables of the accounting routes. */
final class AccountingSheets {
    private AccountingSheets() {}

    private record Result(Rules rules, Outcome outcome) {}

    private record Year(
            Outcome country, int year, CountryResult.Cover cover, Estate.Year carbon, CountryResult.Books books) {}

    static Sheet<ProjectCredits.Row> of(ProjectCredits credits) {
        String unit = " (" + credits.unit().label() + ")";
        int firstYear = credits.series().get(0).year();
        Sheet<ProjectCredits.Row> sheet = Sheet.of(credits.series())
                .column("year", ProjectCredits.Row::year)
                .column("stock" + unit, ProjectCredits.Row::stock);
        for (Index index : Index.values()) {
            sheet.column(
                    Labels.of(index) + " so far" + unit, row -> row.credits().under(index));
        }
        for (Index index : Index.values()) {
            sheet.column(
                    Labels.of(index) + " in the year" + unit,
                    row -> credits.yearlyCredits()
                            .get(row.year() - firstYear)
                            .credits()
                            .under(index));
        }
        return sheet;
    }

    static Sheet<?> byCountry(Study study) {
        List<Result> rows = study.results().stream()
                .flatMap(result -> result.countries().stream().map(outcome -> new Result(result.rules(), outcome)))
                .toList();
        return Sheet.of(rows)
                .column("index", row -> row.rules().index())
                .column("hwp approach", row -> row.rules().hwpApproach())
                .column("baseline", row -> row.rules().baseline())
                .column("assigned amount", row -> row.rules().assignedAmount())
                .column("from", row -> study.period().from())
                .column("to", row -> study.period().to())
                .column("country", row -> row.outcome().name())
                .column("change (%)", row -> row.outcome().changePercent())
                .column("status", row -> row.outcome().status())
                .column("rank", row -> row.outcome().rank())
                .column("reference (tC/year)", row -> row.outcome().reference())
                .column("net emissions (tC/year)", row -> row.outcome().netEmissions());
    }

    static Sheet<?> byYear(Study study) {
        List<Year> rows = study.countries().stream()
                .flatMap(country -> country.series().stream()
                        .map(row -> new Year(country.outcome(), row.year(), row.cover(), row.carbon(), row.books())))
                .toList();
        return Sheet.of(rows)
                .column("country", row -> row.country().name())
                .column("year", Year::year)
                .column("non-forest (ha)", row -> row.cover().nonForest())
                .column("commercial forest (ha)", row -> row.cover().commercialForest())
                .column("old-growth forest (ha)", row -> row.cover().oldGrowthForest())
                .column("planted (ha)", row -> row.cover().planted())
                .column("converted (ha)", row -> row.cover().converted())
                .column("cleared (ha)", row -> row.cover().cleared())
                .column("growth (tC)", row -> row.carbon().growth())
                .column("harvest (tC)", row -> row.carbon().harvest())
                .column("residues (tC)", row -> row.carbon().residues())
                .column("decay (tC)", row -> row.carbon().decay())
                .column("forest stock (tC)", row -> row.carbon().forestStock())
                .column("product stock (tC)", row -> row.carbon().productStock())
                .column("landfill stock (tC)", row -> row.carbon().landfillStock())
                .column("fossil emissions (tC)", row -> row.books().fossilEmissions())
                .column("displaced fossil emissions (tC)", row -> row.books().displacedFossilEmissions())
                .column("land flux (tC)", row -> row.books().landFlux())
                .column("land baseline (tC)", row -> row.books().landBaseline())
                .column("product flux (tC)", row -> row.books().productFlux())
                .column("product baseline (tC)", row -> row.books().productBaseline())
                .column("net emissions (tC)", row -> row.books().netEmissions())
                .column("change (%)", row -> row.books().changePercent())
                .column("status", row -> row.country().status());
    }
}
