package overhaul.io.log;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.base.InputException;
import overhaul.base.Words;
import overhaul.io.table.Cells;
import overhaul.io.table.Settings;

/** The order types met in a log, each sorted into its kind as the user says, or else by its name. */
public final class OrderTypes {
    private static final int MOST_TYPES = 1_000;

    private final Map<String, OrderKind> given = new HashMap<>();
    private final Map<String, OrderType> bySpelling = new HashMap<>();
    private final Map<String, OrderType> byFolded = new LinkedHashMap<>();

    /** One type, as it was first spelt. */
    public static final class OrderType {
        private final String name;
        private final Optional<OrderKind> kind;
        private int orders;

        private OrderType(String name, Optional<OrderKind> kind) {
            this.name = name;
            this.kind = kind;
        }

        public String name() {
            return name;
        }

        public OrderKind kind() {
            return kind.orElse(OrderKind.OTHER);
        }

        public int orders() {
            return orders;
        }

        /** Whether it is set aside only because its name means nothing to us. */
        boolean isUnknown() {
            return kind.isEmpty();
        }
    }

    OrderTypes(Settings settings) {
        settings.all(LogSetting.FAILED).forEach(type -> given.put(Cells.folded(type), OrderKind.FAILURE));
        for (String type : settings.all(LogSetting.PLANNED)) {
            if (given.put(Cells.folded(type), OrderKind.PLANNED) == OrderKind.FAILURE) {
                throw new InputException(Words.quoted(type) + " is given to both --failed and --planned");
            }
        }
    }

    /** The commonest first. */
    public List<OrderType> all() {
        return byFolded.values().stream()
                .sorted(Comparator.comparingInt(OrderType::orders).reversed())
                .toList();
    }

    public List<String> names(OrderKind kind) {
        return all().stream()
                .filter(type -> type.kind() == kind)
                .map(OrderType::name)
                .toList();
    }

    boolean areGiven() {
        return !given.isEmpty();
    }

    boolean holds(String type) {
        return byFolded.containsKey(Cells.folded(type));
    }

    /** Counts an order of this type. */
    OrderKind count(String cell) {
        OrderType type = bySpelling.computeIfAbsent(
                cell, spelling -> byFolded.computeIfAbsent(Cells.folded(cell), folded -> sorted(cell, folded)));
        if (byFolded.size() > MOST_TYPES) {
            throw new InputException("--kind: the column has more than 1,000 values, so it holds no order types");
        }
        type.orders++;
        return type.kind();
    }

    private OrderType sorted(String name, String folded) {
        return new OrderType(
                name,
                areGiven() ? Optional.of(given.getOrDefault(folded, OrderKind.OTHER)) : OrderKind.suggestedBy(name));
    }
}
