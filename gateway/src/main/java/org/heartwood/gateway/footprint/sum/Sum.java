package org.heartwood.gateway.footprint.sum;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.contracts.footprints.Parts;
import org.heartwood.gateway.footprint.result.Interval;
import org.heartwood.quantities.Co2e;

/** Terms added up, with first-order error propagation in which an input that several terms share is one error. */
record Sum(List<Term> terms) {
    /** How far the sum moves when one input goes to the end of its 95% interval. */
    private record Swing(String input, double kilograms) {
        Swing plus(Swing other) {
            return new Swing(input, kilograms + other.kilograms);
        }

        double squared() {
            return kilograms * kilograms;
        }
    }

    static Co2e kilograms(double value) {
        return Co2e.of(value, Co2e.Unit.KILOGRAM);
    }

    double value() {
        return terms.stream().mapToDouble(Term::kilograms).sum();
    }

    Co2e total() {
        List<Swing> swings = swings();
        return swings.isEmpty() ? kilograms(value()) : total(halfWidth(swings));
    }

    Co2e total(double halfWidth) {
        double value = value();
        return kilograms(value).withUncertainty(value == 0 ? null : 100 * halfWidth / Math.abs(value));
    }

    Sum only(Term.Part... wanted) {
        List<Term.Part> parts = List.of(wanted);
        return new Sum(
                terms.stream().filter(term -> parts.contains(term.part())).toList());
    }

    Sum minus(Sum other) {
        return new Sum(Stream.concat(terms.stream(), other.terms.stream().map(Term::negated))
                .toList());
    }

    Parts parts() {
        return new Parts(
                only(Term.Part.FOREST_CARBON_GAP).total(),
                only(Term.Part.PRODUCT_STORAGE).total(),
                only(Term.Part.LAND_USE_CHANGE).total(),
                only(Term.Part.FOSSIL).total());
    }

    Interval interval() {
        List<Swing> swings = swings();
        double halfWidth = halfWidth(swings);
        List<Interval.Contribution> contributions = swings.stream()
                .filter(swing -> swing.squared() > 0)
                .sorted(Comparator.comparingDouble(Swing::squared).reversed())
                .map(swing -> new Interval.Contribution(swing.input(), 100 * swing.squared() / (halfWidth * halfWidth)))
                .toList();
        List<String> exact = terms.stream()
                .filter(term -> term.kilograms() != 0)
                .flatMap(term -> term.inputs().stream())
                .filter(input -> input.percent() == null)
                .map(Term.Input::name)
                .distinct()
                .toList();
        return new Interval(
                kilograms(value() - halfWidth),
                kilograms(value() + halfWidth),
                Interval.Method.ERROR_PROPAGATION,
                null,
                null,
                contributions,
                exact);
    }

    private List<Swing> swings() {
        Map<List<?>, Swing> byInput = new LinkedHashMap<>();
        for (Term term : terms) {
            for (Term.Input input : term.inputs()) {
                if (input.percent() != null) {
                    double swing = term.kilograms() * input.percent() / 100;
                    byInput.merge(
                            input.identity(), new Swing(input.name(), input.divides() ? -swing : swing), Swing::plus);
                }
            }
        }
        return List.copyOf(byInput.values());
    }

    private static double halfWidth(List<Swing> swings) {
        return Math.sqrt(swings.stream().mapToDouble(Swing::squared).sum());
    }
}
