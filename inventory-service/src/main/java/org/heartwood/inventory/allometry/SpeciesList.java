package org.heartwood.inventory.allometry;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;
import org.heartwood.tables.Spelling;

/** Finds species by FIA code, PLANTS symbol, common name or Latin name, whatever the case, spacing or punctuation. */
public final class SpeciesList {
    static final ReferenceData DATA = ReferenceData.load(SpeciesList.class, "species.csv");

    private static final Pattern CODE = Pattern.compile("0*(\\d{1,6})([.,]0+)?");
    private static final Pattern ANY_SPECIES = Pattern.compile("(?i) (spp?\\.?|species)$");
    private static final Map<String, Set<Species>> BY_NAME = new HashMap<>();
    private static final Map<String, Set<Species>> BY_GENUS = new HashMap<>();

    static {
        for (Species species : read()) {
            for (String name : List.of(
                    Integer.toString(species.fiaCode()), species.symbol(), species.commonName(), species.latinName())) {
                BY_NAME.computeIfAbsent(Spelling.key(name), key -> new LinkedHashSet<>())
                        .add(species);
                if (ANY_SPECIES.matcher(name).find()) {
                    BY_GENUS.computeIfAbsent(genusKey(name), key -> new LinkedHashSet<>())
                            .add(species);
                }
            }
        }
    }

    private SpeciesList() {}

    /** Several where a common name is shared. "Oak" and "Quercus sp." find the genus; an unknown epithet finds nothing. */
    public static List<Species> named(String text) {
        Matcher code = CODE.matcher(text);
        // Without its punctuation, 13.1 would pass for code 131.
        if (!code.matches() && text.chars().noneMatch(Character::isLetter)) {
            return List.of();
        }
        Set<Species> found = BY_NAME.get(code.matches() ? code.group(1) : Spelling.key(text));
        return List.copyOf(found != null ? found : BY_GENUS.getOrDefault(genusKey(text), Set.of()));
    }

    static List<Species> read() {
        Column latinName = Column.required("latin name");
        Column commonName = Column.required("common name");
        Column code = Column.required("fia code");
        Column symbol = Column.required("symbol");
        Column wood = Column.required("wood");
        Column form = Column.required("form");
        Column group = Column.required("jenkins group");
        Column gravity = Column.required("specific gravity");
        return DATA.map(row -> new Species(
                row.raw(latinName),
                row.raw(commonName),
                row.requireInteger(code),
                row.raw(symbol),
                row.choice(wood, Species.Wood.class),
                row.raw(form).equals("woodland"),
                row.text(group),
                row.number(gravity)));
    }

    private static String genusKey(String name) {
        return Spelling.key(ANY_SPECIES.matcher(name).replaceFirst(""));
    }
}
