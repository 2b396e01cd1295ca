package org.heartwood.hwp.accounting.indices;

import java.util.List;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A project's carbon stocks. All the stocks are in {@code unit}.
 *
 * @param stocks the stock before the project, then at the end of each year
 * @param firstYear the year of the first stock
 * @param longTermStock the time-averaged stock that the project leads to
 * @param benchmarkStock the agreed stock of the land under the project
 * @param initialBenchmarkStock the agreed stock of the land before it
 */
public record ProjectRequest(
        List<Double> stocks,
        StockUnit unit,
        @Nullable Integer firstYear,
        @Nullable Double longTermStock,
        @Nullable Double benchmarkStock,
        @Nullable Double initialBenchmarkStock,
        Constants.@Nullable Stated constants) {
    private static final int MOST_YEARS = 1000;
    private static final double GREATEST_STOCK = 1e15;

    public ProjectRequest {
        Checks checks = new Checks()
                .size("stocks", stocks, 2, MOST_YEARS + 1)
                .between("firstYear", firstYear, 0, 9999)
                .between("longTermStock", longTermStock, 0, GREATEST_STOCK)
                .between("benchmarkStock", benchmarkStock, 0, GREATEST_STOCK)
                .between("initialBenchmarkStock", initialBenchmarkStock, 0, GREATEST_STOCK);
        for (int i = 0; stocks != null && i < Math.min(stocks.size(), MOST_YEARS + 1); i++) {
            checks.between("stocks/" + i, stocks.get(i), 0, GREATEST_STOCK);
        }
        checks.verify();
    }
}
