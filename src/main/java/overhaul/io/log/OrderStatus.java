package overhaul.io.log;

import java.util.List;
import java.util.Set;

/** Reads the status codes of SAP PM and Maximo, of which one cell may hold several. */
final class OrderStatus {
    private static final Set<String> WITHDRAWN = Set.of(
            "can",
            "canc",
            "cancelled",
            "canceled",
            "dlfl",
            "dlt",
            "ncmp",
            "deleted",
            "rejected",
            "void",
            "storniert",
            "lovm");
    private static final Set<String> WAITING = Set.of(
            "wappr", "appr", "wsch", "wmatl", "wpcond", "crtd", "erof", "draft", "requested", "waiting", "approved");
    private static final Set<String> DONE = Set.of(
            "comp",
            "close",
            "closed",
            "complete",
            "completed",
            "done",
            "finished",
            "teco",
            "clsd",
            "cnf",
            "tabg",
            "abgs");

    private OrderStatus() {}

    /** Whether the order was cancelled, or has not begun. */
    static boolean isNotCarriedOut(String status) {
        List<String> words = TextWords.of(status);
        return words.stream().anyMatch(WITHDRAWN::contains)
                || (words.stream().anyMatch(WAITING::contains) && words.stream().noneMatch(DONE::contains));
    }
}
