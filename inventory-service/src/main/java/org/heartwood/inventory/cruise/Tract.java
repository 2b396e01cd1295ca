package org.heartwood.inventory.cruise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.Area;
import org.jspecify.annotations.Nullable;

/**
 * The land that the plots sample. Each item of a list is written {@code stratum:number}.
 *
 * @param plotCount all the plots, with the empty ones that have no row
 * @param stratumPlots the same for each stratum
 */
public record Tract(
        @Nullable Integer plotCount,
        @Nullable Double areaHa,
        @Nullable Double areaAcres,
        @Nullable List<String> stratumPlots,
        @Nullable List<String> stratumAreaHa,
        @Nullable List<String> stratumAreaAcres) {
    private static final Pattern ITEM = Pattern.compile("(.{1,120}):(\\d{0,9}\\.?\\d{1,12})");

    public Tract {
        long areas = Stream.of(areaHa, areaAcres, stratumAreaHa, stratumAreaAcres)
                .filter(Objects::nonNull)
                .count();
        new Checks()
                .between("plotCount", plotCount, 1, 1e6)
                .positiveUpTo("areaHa", areaHa, 1e9)
                .positiveUpTo("areaAcres", areaAcres, 1e9)
                .field(
                        byStratum("stratumPlots", stratumPlots).values().stream()
                                .allMatch(plots -> plots % 1 == 0 && plots <= 1e6),
                        "stratumPlots",
                        "must be whole numbers of up to 1000000")
                .rule(areas <= 1, "areaHa", "give only one of areaHa, areaAcres, stratumAreaHa and stratumAreaAcres")
                .verify();
        byStratum("stratumAreaHa", stratumAreaHa);
        byStratum("stratumAreaAcres", stratumAreaAcres);
    }

    Map<String, Double> plotsByStratum() {
        return byStratum("stratumPlots", stratumPlots);
    }

    Map<String, Double> hectaresByStratum() {
        Map<String, Double> hectares = byStratum("stratumAreaHa", stratumAreaHa);
        byStratum("stratumAreaAcres", stratumAreaAcres)
                .forEach((name, acres) ->
                        hectares.put(name, Area.of(acres, Area.Unit.ACRE).hectares()));
        return hectares;
    }

    Optional<Area> area() {
        if (areaAcres != null) {
            return Optional.of(Area.of(areaAcres, Area.Unit.ACRE));
        }
        return Optional.ofNullable(areaHa)
                .or(() -> hectaresByStratum().values().stream().reduce(Double::sum))
                .map(Area::ofHectares);
    }

    private static Map<String, Double> byStratum(String parameter, @Nullable List<String> items) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (String item : Objects.requireNonNullElse(items, List.<String>of())) {
            Matcher parts = ITEM.matcher(item);
            double number = parts.matches() ? Double.parseDouble(parts.group(2)) : 0;
            if (number == 0 || numbers.put(parts.group(1), number) != null) {
                throw Refusal.invalid(
                        parameter, Fault.quote(item) + " must be stratum:number, above 0 and once for each stratum");
            }
        }
        return numbers;
    }
}
