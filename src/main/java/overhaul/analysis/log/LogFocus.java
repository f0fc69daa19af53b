package overhaul.analysis.log;

import java.util.List;
import org.jspecify.annotations.Nullable;
import overhaul.analysis.log.PlantHistory.AssetSpend;

/** The part and the asset that a chart is about; null stands for all of them. */
public record LogFocus(@Nullable PartEvents part, @Nullable AssetSpend asset) {
    public static final LogFocus ALL = new LogFocus(null, null);

    List<PartEvents> parts(PlantHistory history) {
        return part == null ? history.parts() : List.of(part);
    }

    boolean holds(PartEvent event) {
        return asset == null || asset.index() == event.asset();
    }

    /** "Seal on P-101", "all parts on all assets". */
    String describe() {
        return (part == null ? "all parts" : part.name()) + " on " + (asset == null ? "all assets" : asset.name());
    }
}
