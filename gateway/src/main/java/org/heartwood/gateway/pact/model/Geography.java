package org.heartwood.gateway.pact.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** Where a footprint holds, at one of three levels. */
public record Geography(
        @Nullable String geographyRegionOrSubregion,
        @Nullable String geographyCountry,
        @Nullable String geographyCountrySubdivision) {
    private static final Set<String> COUNTRIES = Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2);

    /** The regions and subregions of the United Nations' M49 standard. */
    private static final List<String> REGIONS = List.of(
            "Africa",
            "Northern Africa",
            "Sub-Saharan Africa",
            "Americas",
            "Northern America",
            "Latin America and the Caribbean",
            "Asia",
            "Central Asia",
            "Eastern Asia",
            "South-eastern Asia",
            "Southern Asia",
            "Western Asia",
            "Europe",
            "Eastern Europe",
            "Northern Europe",
            "Southern Europe",
            "Western Europe",
            "Oceania",
            "Australia and New Zealand",
            "Melanesia",
            "Micronesia",
            "Polynesia");

    public Geography {
        if (geographyRegionOrSubregion != null && !REGIONS.contains(geographyRegionOrSubregion)) {
            throw Refusal.invalid(
                    Fault.at("geographyRegionOrSubregion", "is not a UN region").accepting(REGIONS));
        }
        long levels = Stream.of(geographyRegionOrSubregion, geographyCountry, geographyCountrySubdivision)
                .filter(Objects::nonNull)
                .count();
        new Checks()
                .field(
                        geographyCountry == null || COUNTRIES.contains(geographyCountry),
                        "geographyCountry",
                        "must be an ISO 3166-1 code such as US")
                .field(
                        geographyCountrySubdivision == null
                                || geographyCountrySubdivision.matches("[A-Z]{2}-[A-Z0-9]{1,3}"),
                        "geographyCountrySubdivision",
                        "must be an ISO 3166-2 code such as US-AL")
                .rule(levels <= 1, "", "give one of a region, a country and a subdivision")
                .verify();
    }

    /** The one that is given, if any. */
    public List<String> names() {
        return Stream.of(geographyRegionOrSubregion, geographyCountry, geographyCountrySubdivision)
                .filter(Objects::nonNull)
                .toList();
    }
}
