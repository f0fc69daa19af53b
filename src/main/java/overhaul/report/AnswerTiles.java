package overhaul.report;

import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import overhaul.base.Numbers;
import overhaul.policy.Decision;
import overhaul.policy.Group;
import overhaul.policy.Solution;
import overhaul.schema.Unit;
import overhaul.schema.Units;

/** The tiles under a recommendation: its cost, its saving and its decisions. */
final class AnswerTiles {
    private static final int MOST_ACROSS = 4;
    private static final double GAP = 8;
    private static final double PADDING = 10;

    private record Tile(String label, String value, String remark) {}

    private AnswerTiles() {}

    static void add(PageFlow pages, Solution solution) {
        List<Tile> tiles = tiles(solution);
        int across = tiles.size() <= MOST_ACROSS ? tiles.size() : 3;
        for (int first = 0; first < tiles.size(); first += across) {
            pages.add(row(pages.type, tiles.subList(first, Math.min(tiles.size(), first + across))));
            pages.space(GAP);
        }
        pages.space(10);
    }

    private static List<Tile> tiles(Solution solution) {
        Units units = solution.units();
        List<Tile> tiles = new ArrayList<>();
        tiles.add(new Tile(
                "Long-run cost",
                Numbers.brief(solution.costRate()),
                Double.isInfinite(solution.costRate())
                        ? "it grows without limit"
                        : units.symbol(Unit.MONEY_PER_TIME)
                                + solution.yearlyCost()
                                        .map(cost -> ", or " + cost)
                                        .orElse("")
                                + (solution.costRate() < 0 ? ", which is a profit" : "")));
        solution.current()
                .ifPresent(today -> tiles.add(new Tile(
                        "Against today",
                        solution.savingAgainstToday().orElse(Double.isFinite(today.costRate()) ? "no change" : "–"),
                        "today's practice costs " + units.yearly(today.costRate()))));
        solution.explanation().baseline().ifPresent(baseline -> {
            double saving = baseline.saving(solution.costRate()).orElse(0);
            if (solution.savingPhrase().isPresent()) {
                tiles.add(new Tile(
                        saving > 0 ? "Saving" : "Extra cost",
                        baseline.difference(solution.costRate(), units),
                        "against " + baseline.label() + ", at "
                                + units.amount(baseline.costRate(), Unit.MONEY_PER_TIME)));
            }
        });
        for (Decision decision : solution.inputs().decisions()) {
            solution.policy()
                    .find(decision)
                    .ifPresent(value -> tiles.add(new Tile(
                            decision.term().caption(),
                            InputText.decided(value, decision.unit(), units),
                            latitude(solution, decision))));
        }
        List<Group> groups = solution.policy().groups();
        if (!groups.isEmpty()) {
            tiles.add(new Tile(
                    "Groups",
                    Numbers.brief(groups.size()),
                    solution.inputs().pins().groups().isEmpty() ? "each replaced as one" : "pinned, not optimised"));
        }
        return tiles;
    }

    private static String latitude(Solution solution, Decision decision) {
        if (solution.inputs().pins().has(decision)) {
            return "pinned, not optimised";
        }
        return solution.explanation().nearOptimal().stream()
                .filter(range -> range.key().equals(decision.key()))
                .findFirst()
                .map(range -> range.describe(solution.units()) + " costs at most 1 % more")
                .orElse("");
    }

    private static PageFlow.Block row(Typesetter type, List<Tile> tiles) {
        double width = (PageFlow.WIDTH - GAP * (tiles.size() - 1)) / tiles.size();
        double inner = width - 2 * PADDING;
        List<List<String>> labels = tiles.stream()
                .map(tile -> type.lines(tile.label(), Style.LABEL, inner, 2))
                .toList();
        List<List<String>> remarks = tiles.stream()
                .map(tile -> type.lines(tile.remark(), Style.SMALL, inner, 4))
                .toList();
        // A figure must not be cut, so where one is long they all get smaller.
        Style figure = tiles.stream().allMatch(tile -> type.width(tile.value(), Style.FIGURE) <= inner)
                ? Style.FIGURE
                : Style.SUBHEADING;
        List<List<String>> values = tiles.stream()
                .map(tile -> type.lines(tile.value(), figure, inner, 2))
                .toList();
        double valueTop = PADDING + height(labels, Style.LABEL);
        double remarkTop = valueTop + height(values, figure);
        double height = remarkTop + height(remarks, Style.SMALL) + PADDING - 2;
        return new PageFlow.Block(height, graphics -> {
            for (int i = 0; i < tiles.size(); i++) {
                double left = i * (width + GAP);
                graphics.setPaint(PageFlow.PANEL);
                graphics.fill(new RoundRectangle2D.Double(left, 0, width, height, 8, 8));
                type.draw(graphics, labels.get(i), Style.LABEL, left + PADDING, 0, PADDING - 1);
                type.draw(graphics, values.get(i), figure, left + PADDING, 0, valueTop);
                type.draw(graphics, remarks.get(i), Style.SMALL, left + PADDING, 0, remarkTop);
            }
        });
    }

    private static double height(List<List<String>> texts, Style style) {
        return style.lineHeight * texts.stream().mapToInt(List::size).max().orElse(0);
    }
}
