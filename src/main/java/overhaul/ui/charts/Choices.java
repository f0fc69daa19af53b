package overhaul.ui.charts;

import java.util.function.Function;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** How the items of a combo box read. */
final class Choices {
    private Choices() {}

    static <T> StringConverter<T> titled(Function<T, String> title) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : title.apply(item);
            }

            @Override
            public @Nullable T fromString(String text) {
                return null;
            }
        };
    }
}
