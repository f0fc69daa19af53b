package overhaul.analysis.log;

import java.util.List;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.log.PlantHistory.AssetSpend;
import overhaul.plot.Axis;

/** The part and the asset that a chart is about; null stands for all of them. */
public record LogFocus(@Nullable PartEvents part, @Nullable AssetSpend asset) {
    public static final LogFocus ALL = new LogFocus(null, null);

    List<PartEvents> parts(PlantHistory history) {
        return part == null ? history.parts() : List.of(part);
    }

    boolean holds(PartEvent event) {
        return asset == null || asset.index() == event.asset();
    }

    /** The dates over which the asset was watched, or the whole log's. */
    Axis dates(ObservedAssets observed) {
        return asset == null
                ? DateAxis.between(observed.firstDay(), observed.lastDay())
                : DateAxis.between(observed.start(asset.index()), observed.end(asset.index()));
    }

    /** "Seal on P-101", "all parts on all assets". */
    String describe() {
        return (part == null ? "all parts" : part.name()) + " on " + (asset == null ? "all assets" : asset.name());
    }
}
