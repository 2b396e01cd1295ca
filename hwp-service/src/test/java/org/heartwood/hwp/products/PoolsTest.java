package org.heartwood.hwp.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heartwood.hwp.products.Inputs.refusal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.heartwood.hwp.products.decay.DecayRequest;
import org.heartwood.hwp.products.decay.Yearly;
import org.heartwood.hwp.products.pools.DiscardFates;
import org.heartwood.hwp.products.pools.Discards;
import org.heartwood.hwp.products.pools.EndUse;
import org.heartwood.hwp.products.pools.Material;
import org.heartwood.hwp.products.pools.PoolFile;
import org.heartwood.hwp.products.pools.PoolOptions;
import org.heartwood.hwp.products.pools.PoolRequest;
import org.heartwood.hwp.products.pools.Pools;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;
import org.heartwood.tables.TableOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoolsTest {
    private static final ReferenceData CALIFORNIA = ReferenceData.load(PoolsTest.class, "california.csv");
    private static final Column YEAR = Column.required("year");
    private static final String HOUSES = """
            'harvest': [{'year': 2000, 'value': 100}, {'year': 2001, 'value': 50}], 'endYear': 2030,
            'endUses': [{'name': 'houses', 'material': 'wood', 'halfLifeYears': 30, 'share': 1}],
            'wood': {'fates': [{'landfill': 0.6, 'energy': 0.4}]}""";

    @TempDir
    Path folder;

    private static Pools run(String fields) {
        return Inputs.read(PoolRequest.class, "{" + fields + "}").calculate();
    }

    private static Pools.Spread sample(String uncertainty, int seed) {
        return Objects.requireNonNull(
                run(HOUSES + ", 'uncertainty': {" + uncertainty + "}, 'monteCarlo': {'seed': " + seed + "}")
                        .monteCarlo());
    }

    private static Pools california() {
        List<EndUse> uses = new ArrayList<>();
        for (String name : CALIFORNIA.table().columns().subList(1, 9)) {
            String[] words = name.split(" ", -1);
            Column column = Column.required(name);
            uses.add(new EndUse(
                    name,
                    Material.valueOf(words[0].toUpperCase(Locale.ROOT)),
                    Double.valueOf(words[1]),
                    CALIFORNIA.map(row -> new Yearly(row.requireInteger(YEAR), row.requireNumber(column))),
                    null,
                    null));
        }
        return new PoolRequest(
                        new PoolOptions(null, false, null),
                        null,
                        uses,
                        californian("wood", 0.9),
                        californian("paper", 0.5),
                        null,
                        null)
                .calculate();
    }

    private static Discards californian(String material, double fixed) {
        List<DiscardFates> fates = CALIFORNIA.map(row -> new DiscardFates(
                row.integer(YEAR),
                row.number(Column.required(material + " landfill")),
                row.number(Column.required(material + " dump")),
                row.number(Column.required(material + " recovery")),
                null,
                row.number(Column.required(material + " burned")),
                null));
        return new Discards(fates, null, fixed, null, null, null);
    }

    /** The output of HWP-C vR for all ownerships, to the tonne. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1904 | 1001897 0 0 0 43348 461202 17706
            1905 | 1882820 0 0 0 151952 449682 46871
            1950 | 37918441 0 488052 152311 13771273 1806159 1306740
            1975 | 80356367 887150 7589742 1821353 26254445 1108018 2325745
            2000 | 96227584 2017277 41276731 6475816 12602944 955685 1682502
            2021 | 91756780 1323904 64408182 5194898 4775776 881876 975593
            """)
    void matchesCalifornia(int year, String expected) {
        Pools.Year y = california().series().get(year - 1904);
        double[] actual = {
            y.inUse(),
            y.recovered(),
            y.landfillFixed(),
            y.landfillDecaying(),
            y.dumps(),
            y.emittedWithEnergy(),
            y.emittedWithoutEnergy()
        };
        String[] figures = expected.split(" ", -1);
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i]).isCloseTo(Double.parseDouble(figures[i]), withinPercentage(0.01));
        }
    }

    @Test
    void carbonIsConservedInEveryYearAndOrderChangesNothing() {
        Random random = new Random(35);
        for (int round = 0; round < 100; round++) {
            List<EndUse> uses = new ArrayList<>();
            for (int u = random.nextInt(8); u >= 0; u--) {
                Material material = Material.values()[random.nextInt(3)];
                List<Yearly> inflows = random.ints(10, 1990, 2030)
                        .distinct()
                        .mapToObj(year -> new Yearly(year, random.nextDouble(1e6)))
                        .toList();
                Double halfLife = material == Material.FUEL ? null : (Double) Math.exp(random.nextDouble(-3, 7));
                uses.add(new EndUse("use " + u, material, halfLife, inflows, null, null));
            }
            PoolOptions options = new PoolOptions(null, random.nextBoolean(), 2100);
            Discards wood = anyDiscards(random);
            Discards paper = anyDiscards(random);
            Pools pools = new PoolRequest(options, null, uses, wood, paper, null, null).calculate();

            double sent = uses.stream()
                    .flatMap(use -> Objects.requireNonNull(use.inflows()).stream())
                    .mapToDouble(Yearly::value)
                    .sum();
            assertThat(pools.stored() + pools.emitted()).isCloseTo(sent, withinPercentage(1e-10));
            for (Pools.Year year : pools.series()) {
                assertThat(year.change() + year.emittedWithEnergy() + year.emittedWithoutEnergy())
                        .isCloseTo(year.inflow(), within(sent * 1e-12));
                assertThat(year.emittedWithoutEnergy()).isNotNegative();
            }
            Collections.shuffle(uses, random);
            assertThat(new PoolRequest(options, null, uses, wood, paper, null, null).calculate())
                    .isEqualTo(pools);
        }
    }

    /** With fates that add up to 1 only within rounding. */
    private static Discards anyDiscards(Random random) {
        List<DiscardFates> fates = IntStream.of(1900, 2005, 2020)
                .mapToObj(year -> {
                    double a = random.nextDouble(0.3);
                    double b = random.nextDouble(0.3);
                    double c = random.nextDouble(0.3);
                    return new DiscardFates(year, a, b, c, 0.3 - a, 0.3 - b, 0.399 - c);
                })
                .toList();
        return new Discards(fates, random.nextDouble(), random.nextDouble(), null, null, random.nextDouble(0.1, 9));
    }

    @Test
    void oneEndUseWithNoLossIsTheIpccsPool() {
        Pools pools = run(HOUSES.replace("'fates'", "'lossWhenPlacedInUse': 0, 'fates'"));
        DecayRequest decay = Inputs.read(
                DecayRequest.class,
                "{'halfLifeYears': 30, 'endYear': 2030, 'inflows': [{'year': 2000, 'value': 100}, {'year': 2001, 'value': 50}]}");
        assertThat(pools.series().get(30).inUse())
                .isEqualTo(decay.calculate().series().get(30).stockAtEnd());
    }

    @Test
    void sharesHoldUntilTheyChangeAndATableSaysTheSame() {
        Pools byShare = run("""
                'harvest': [{'year': 1, 'value': 100}, {'year': 2, 'value': 100}, {'year': 3, 'value': 200}],
                'endUses': [
                  {'name': 'a', 'material': 'wood', 'halfLifeYears': 30, 'shares': [{'year': 3, 'value': 0.25}, {'year': 0, 'value': 1}]},
                  {'name': 'b', 'material': 'fuel', 'shares': [{'year': 3, 'value': 0.75}]}],
                'wood': {'landfillFixedFraction': 0.9, 'fates': [{'dump': 1}, {'year': 2, 'landfill': 1}]}""");
        Path file = Inputs.save(folder, """
                Year,End use,Material,Half-life (years),Inflow (tC),Landfill,Dump,Landfill fixed fraction
                3,b,Fuel,,150
                1,a,wood,30,100,,100%,0.9
                2,a,wood,30,100,1
                3,a,wood,30,50
                """);
        Pools byTable = PoolFile.calculate(file, TableOptions.DETECT, Inputs.read(PoolFile.Settings.class, "{}"));
        assertThat(byTable.series()).isEqualTo(byShare.series());
        assertThat(byShare.series().get(2).emittedWithEnergy()).isEqualTo(150);
    }

    @Test
    void anUncertainInflowPassesItsUncertaintyOn() {
        Pools.Spread spread = sample("'inflowPercent': 10", 1);
        assertThat(spread.stored().mean()).isCloseTo(run(HOUSES).stored(), withinPercentage(0.2));
        assertThat(spread.stored().uncertaintyPercent()).isCloseTo(10, within(0.4));
    }

    @Test
    void theSeedSettlesTheSamplesAndEachConservesCarbon() {
        String all = "'halfLifePercent': 50, 'lossPercent': 20, 'fatesPercent': 20, 'landfillFixedPercent': 10,"
                + " 'discardHalfLifePercent': 30";
        Pools.Spread spread = sample(all, 7);
        assertThat(sample(all, 7)).isEqualTo(spread);
        assertThat(sample(all, 8).stored()).isNotEqualTo(spread.stored());
        assertThat(spread.stored().mean()
                        + spread.emittedWithEnergy().mean()
                        + spread.emittedWithoutEnergy().mean())
                .isCloseTo(150, within(1e-9));
        assertThat(spread.varianceShares().get(0).input()).isEqualTo("endUses/houses/halfLifeYears");
    }

    @Test
    void refusesWhatWouldLoseCarbonOrRunTooLong() {
        assertThat(refusal(() -> run(HOUSES.replace("'share': 1", "'share': 0.9"))))
                .hasMessageContaining("in 2000 come to 0.9");
        assertThat(refusal(() -> run(HOUSES.replace("0.4", "0.3"))))
                .hasMessageContaining("/wood/fates/0: the discard fates");
        assertThat(refusal(() -> run(HOUSES.replace("'landfill'", "'year': 2001, 'landfill'"))))
                .hasMessageContaining("an inflow in 2000");
        assertThat(refusal(() -> run(HOUSES.replace("'wood':", "'paper':"))))
                .hasMessageContaining("/wood: is required");
        assertThat(refusal(() ->
                        run(HOUSES + ", 'uncertainty': {'inflowPercent': 5}, 'monteCarlo': {'samples': 1000000}")))
                .hasMessageContaining("may be at most 80645");
    }
}
