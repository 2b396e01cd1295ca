package org.heartwood.system.malformed;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A request at the limits that the manual states, with the status that it must get. JSON is in single quotes. */
record Largest(String name, String target, int status, Supplier<String> body) {
    private static final int JSON_BYTES = (2 << 20) - 100;
    private static final String NESTED = "{'a':".repeat(28) + "0" + "}".repeat(28);
    private static final String FACTORS = "/v1/emission-factors/";
    private static final String STRATUM = "'aboveGround':{'value':150,'uncertaintyPercent':9},'soil':90,'litter':3";
    static final String DRIVER = "'soil':{'landUseFactor':{'value':0.5,'uncertaintyPercent':9}},"
            + "'fire':{'combustionFactor':0.4,'vegetation':'tropical-forest'},'cycle':"
            + list(50, i -> "{'years':1,'aboveGround':{'value':5,'uncertaintyPercent':9},'litter':1}")
            + ",'woodProducts':" + list(20, i -> "{'volume':1,'density':0.5,'uncertaintyPercent':9}");
    private static final String PRODUCT = "'product':{'name':'p','declaredUnit':{'value':1,'unit':'kg'}}";

    static List<Largest> all() {
        return List.of(trees(), inventory(), gwpbio(), woodProducts(), factors(), gateway()).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The most nodes that a JSON body's bytes can spell. */
    private static List<Largest> trees() {
        Supplier<String> nested = () -> list(JSON_BYTES / (NESTED.length() + 1), i -> NESTED);
        return List.of(
                new Largest("nested objects", "/v1/footprints", 413, nested),
                new Largest("nested tickets", "/v1/hwp/scale-tickets", 413, nested),
                new Largest(
                        "nested tickets within the limit",
                        "/v1/hwp/scale-tickets",
                        400,
                        () -> list(5_800, i -> NESTED)),
                new Largest("empty tickets", "/v1/hwp/scale-tickets", 413, () -> list(JSON_BYTES / 3, i -> "{}")));
    }

    private static List<Largest> inventory() {
        String cruise = "/v1/inventory/cruises?equation=chave-2014&plotAreaHa=0.1&woodDensity=0.5";
        Supplier<String> trees = () -> table(
                "stratum,plot,tree,species,dbh (cm),height (m)",
                2_000_000,
                i -> "s," + padded(i / 20, 40) + "," + i + ",Genus s" + i % 10_000 + ",30,20");
        return List.of(
                new Largest("tree list", cruise, 200, trees),
                new Largest("tree list as XLSX", cruise + "&format=xlsx", 200, trees),
                new Largest(
                        "plots",
                        "/v1/inventory/accuracy",
                        200,
                        () -> "{'strata':"
                                + list(
                                        200,
                                        i -> "{'name':'s%d','area':{'value':9,'unit':'ha'},'plots':%s}"
                                                .formatted(i, list(1_000, j -> "1." + j % 9)))
                                + "}"));
    }

    private static List<Largest> gwpbio() {
        return List.of(
                new Largest(
                        "sweep",
                        "/v1/gwpbio/sweep",
                        200,
                        () -> "{'forestType':'douglas-fir','includeGtp':true,'rotationYears':%s,'storageYears':%s}"
                                .formatted(list(50, i -> "" + (30 + i)), list(1_000, i -> "" + i / 10.0))),
                new Largest(
                        "samples of GWPbio",
                        "/v1/gwpbio/monte-carlo",
                        200,
                        () ->
                                "{'forestType':'douglas-fir','rotationYears':60,'use':{'lifetimeYears':50},'samples':200000,"
                                        + "'timeHorizonYears':20,'uncertain':[{'parameter':'b2','uncertaintyPercent':20}]}"),
                new Largest(
                        "flows",
                        "/v1/gwpbio/timeline?format=xlsx",
                        200,
                        () -> "{'timeHorizonYears':500,'flows':"
                                + list(
                                        25_000,
                                        i -> "{'year':%s,'gas':'ch4','mass':{'value':2,'unit':'t'}}"
                                                .formatted(i / 99.0))
                                + "}"),
                new Largest(
                        "flows in a file",
                        "/v1/gwpbio/timeline/file",
                        200,
                        () -> table("year,gas,mass (kg)", 2_000_000, i -> i / 1e5 + ",co2,1")));
    }

    private static List<Largest> woodProducts() {
        String country = "{'name':'c%d','landArea':{'value':900,'unit':'km2'},'commercialForest':{'value':200,"
                + "'unit':'km2'},'oldGrowthForest':{'value':100,'unit':'km2'},'forestChangePercent':-0.5,"
                + "'fossilEmissions':{'value':5000,'unit':'tC'}}";
        return List.of(
                new Largest(
                        "countries",
                        "/v1/hwp/accounting/studies",
                        200,
                        () -> "{'baseYear':1990,'period':{'from':2008,'to':2012},'countries':"
                                + list(200, country::formatted)
                                + ",'cross':['index','hwp-approach','baseline','assigned-amount']}"),
                new Largest(
                        "end uses in a file",
                        "/v1/hwp/pools",
                        200,
                        () -> table(
                                "year,end use,material,half-life,inflow (tC),burned",
                                1_000_000,
                                i -> 1100 + i % 1_000 + ",use " + i / 1_000 + ",wood,30,5,1")),
                new Largest(
                        "samples of pools",
                        "/v1/hwp/pools",
                        200,
                        () -> "{'harvest':[{'year':2000,'value':9}],'endYear':2999,'wood':{'fates':[{'landfill':1}]},"
                                + "'uncertainty':{'halfLifePercent':30},'monteCarlo':{'samples':2500},'endUses':"
                                + list(
                                        100,
                                        "{'name':'u%d','material':'wood','halfLifeYears':9,'share':0.01}"::formatted)
                                + "}"),
                new Largest(
                        "inflows of too many years",
                        "/v1/hwp/decay?halfLifeYears=30",
                        400,
                        () -> table("year,inflow (tC)", 2_000_000, i -> i + ",1")),
                new Largest(
                        "harvests",
                        "/v1/hwp/disposition",
                        200,
                        () -> "{'region':'southeast','harvest':"
                                + list(
                                        1_000,
                                        i -> "{'year':%d,'product':'pine-sawtimber','quantity':{'value':5,'unit':'tC'}}"
                                                .formatted(1950 + i % 100))
                                + "}"),
                new Largest(
                        "refused tickets",
                        "/v1/hwp/scale-tickets",
                        400,
                        () -> table(
                                "mill,ticket,stand,date,product,gross (lb),tare (lb)", 10_000, i -> "m,1,?,x,p,y,z")));
    }

    private static List<Largest> factors() {
        IntFunction<String> activity =
                i -> "{'year':2001,'lastYear':2005,'stratum':'s%d','driver':'d','area':".formatted(i % 500)
                        + "{'value':9,'unit':'ha'}}";
        return List.of(
                new Largest(
                        "samples of a factor",
                        FACTORS + "calculations",
                        200,
                        () -> "{'stratum':{%s},'driver':{%s},'years':100,'monteCarlo':{'samples':68000}}"
                                .formatted(STRATUM, DRIVER)),
                new Largest(
                        "activity",
                        FACTORS + "emissions",
                        200,
                        () -> "{'activity':%s,'strata':%s,'drivers':[{'id':'d',%s}],'throughYear':2100}"
                                .formatted(
                                        list(15_000, activity),
                                        list(500, i -> "{'id':'s" + i + "'," + STRATUM + "}"),
                                        DRIVER)),
                new Largest(
                        "strata",
                        FACTORS + "strata?unit=tC/ha",
                        200,
                        () -> table(
                                "stratum,agb,agb se,bgb,bgb se,dw,dw se,li,li se,veg,veg se,soc,soc se",
                                9_900,
                                i -> "s" + i + ",150,9,30,3,9,1,4,1,3,1,90,9")),
                new Largest("look-up table", FACTORS + "table?driver=d0&driver=d1", 200, () -> ""),
                new Largest("sampled table", FACTORS + "table?driver=d0&driver=d1&samples=1000", 200, () -> ""),
                new Largest(
                        "activity in a file",
                        FACTORS + "emissions/from-file?throughYear=2100",
                        200,
                        () -> table(
                                "year,last year,stratum,driver,area (ha),area se (ha)",
                                20_000,
                                i -> "2001,2005,s" + i % 250 + ",d" + i / 10_000 + ",9,1")));
    }

    private static List<Largest> gateway() {
        IntFunction<String> material = i -> ("{'name':'m%d','dryMass':{'value':2,'unit':'kg','uncertaintyPercent':5},"
                        + "'origin':{'kind':'managed-forest','forestType':'douglas-fir','rotationYears':%d},"
                        + "'use':{'lifetimeYears':%1$d}}")
                .formatted(i, 30 + i % 100);
        String header = "product,declared unit,material,dry mass (kg),origin,category";
        return List.of(
                new Largest(
                        "materials",
                        "/v1/footprints",
                        201,
                        () -> "{%s,'materials':%s,'uncertainty':{'kind':'monte-carlo','samples':1000}}"
                                .formatted(PRODUCT, list(500, material))),
                new Largest(
                        "catalogue",
                        "/v1/footprint-batches",
                        202,
                        () -> table(
                                header, 1_000_000, i -> padded(i % 100_000, 100) + ",kg,m" + i + ",1,waste,energy")),
                new Largest(
                        "products of many rows",
                        "/v1/footprint-batches",
                        202,
                        () -> table(
                                header, 100_000, i -> "p" + i / 500 + ",kg," + padded(i, 1_500) + ",1,waste,energy")),
                new Largest(
                        "long lines",
                        "/v1/footprint-batches",
                        202,
                        () -> ("{'materials':" + list(1_500, i -> NESTED) + "}\n").repeat(100)));
    }

    private static String padded(int number, int length) {
        return "x".repeat(length - 7) + number;
    }

    private static String list(int size, IntFunction<String> item) {
        return IntStream.range(0, size).mapToObj(item).collect(Collectors.joining(",", "[", "]"));
    }

    private static String table(String header, int size, IntFunction<String> row) {
        return IntStream.range(0, size).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    @Override
    public String toString() {
        return name;
    }
}
