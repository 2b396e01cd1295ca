package org.heartwood.factors.clearing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heartwood.factors.defaults.ProductClass;
import org.heartwood.factors.formula.Formula;
import org.heartwood.input.Checks;
import org.heartwood.input.Refusal;
import org.heartwood.quantities.Co2e;
import org.jspecify.annotations.Nullable;

/** The wood that is taken before clearing, and how its carbon is counted. */
public record Timber(
        @Nullable List<WoodProduct> woodProducts, @Nullable Method woodProductMethod) {
    public static final Timber NONE = new Timber(null, null);

    private static final double EFFICIENCY = 0.5;

    public enum Method {
        /** Eq. 6: what the mill keeps stays stored. */
        STORED,
        /** Appendix A: what the mill keeps decays by its half-life. */
        DECAY
    }

    public Timber {
        Checks checks = new Checks()
                .size("woodProducts", woodProducts, 0, 20)
                .rule(
                        woodProductMethod == null || woodProducts != null,
                        "woodProductMethod",
                        "must stand beside the woodProducts that it is for");
        for (int i = 0; woodProducts != null && i < woodProducts.size(); i++) {
            WoodProduct product = woodProducts.get(i);
            String field = "woodProducts/" + i + "/halfLifeYears";
            if (woodProductMethod != Method.DECAY) {
                checks.rule(product.halfLifeYears() == null, field, "applies only with woodProductMethod decay");
            } else if (product.halfLifeYears() == null && !product.isEmittedAtOnce()) {
                checks.rule(
                        Optional.ofNullable(product.productClass())
                                .flatMap(ProductClass::halfLife)
                                .isPresent(),
                        field,
                        "is required: only a productClass of sawnwood, panels or paper has a default");
            }
        }
        checks.verify();
    }

    /** One flow for each product that stores carbon, in t CO2e/ha. Its first year is a credit. */
    List<Flow> flows(Scope scope, double carbonFelled) {
        List<WoodProduct> products = woodProducts == null ? List.of() : woodProducts;
        List<Flow> flows = new ArrayList<>();
        double carbonTaken = 0;
        for (int i = 0; i < products.size(); i++) {
            WoodProduct product = products.get(i);
            String field = "woodProducts/" + i;
            Formula logs = product.volume()
                    .cubicMetresPerHectare(scope.name(field + "/volume"))
                    .times(product.density().tonnesPerCubicMetre(scope.name(field + "/density")))
                    .times(Scope.CARBON_FRACTION);
            carbonTaken += logs.value();
            if (product.isEmittedAtOnce()) {
                scope.step(
                        "carbon kept in wood product " + (i + 1), Formula.ZERO, "tC/ha", "section 5D: emitted at once");
            } else {
                Formula kept = logs.times(efficiency(scope, field, product)).times(error(scope, field, product));
                scope.step("carbon kept in wood product " + (i + 1), kept, "tC/ha", "eq. 6");
                flows.add(new Flow(Flow.Source.WOOD_PRODUCTS, kept.times(-Co2e.PER_CARBON), timing(scope, i, product)));
            }
        }
        if (carbonTaken > carbonFelled) {
            throw Refusal.invalid(
                    "woodProducts",
                    "the logs of the woodProducts hold %s tC/ha, but the trees that are felled hold only %s tC/ha"
                            .formatted(tenths(carbonTaken), tenths(carbonFelled)));
        }
        return flows;
    }

    private static Formula efficiency(Scope scope, String field, WoodProduct product) {
        return product.efficiency() != null
                ? product.efficiency().named(scope.name(field + "/efficiency"))
                : Formula.exact(
                        scope.why().orDefault("woodProducts.efficiency", null, EFFICIENCY, Scope.WINROCK + ", eq. 6"));
    }

    /** The module's 75% is for the whole term, so splitting the logs among products must not shrink it. */
    private static Formula error(Scope scope, String field, WoodProduct product) {
        String owner = product.uncertaintyPercent() == null ? "woodProducts" : field;
        return scope.termError(owner, product.uncertaintyPercent(), product.factorsHaveErrors());
    }

    private Timing timing(Scope scope, int index, WoodProduct product) {
        Method method =
                scope.why().orDefault("woodProductMethod", woodProductMethod, Method.STORED, Scope.WINROCK + ", eq. 6");
        if (method == Method.STORED) {
            return Timing.atOnce();
        }
        double halfLife = product.halfLifeYears() != null
                ? product.halfLifeYears()
                : Optional.ofNullable(product.productClass())
                        .flatMap(ProductClass::halfLife)
                        .orElseThrow()
                        .assumed("woodProducts." + index + ".halfLifeYears", scope.why());
        return new Timing.StoredThenDecaying(Math.log(2) / halfLife);
    }

    private static String tenths(double value) {
        return Checks.plain(Math.rint(value * 10) / 10);
    }
}
