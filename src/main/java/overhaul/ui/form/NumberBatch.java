package overhaul.ui.form;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.ui.state.Dialogs;

/** Reads many typed numbers at once, asking at most one question about the separators. */
final class NumberBatch implements ToDoubleFunction<String> {
    private final Dialogs dialogs;
    private @Nullable Boolean thousands;

    NumberBatch(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    @Override
    public double applyAsDouble(String text) {
        TypedNumber number = TypedNumber.read(text);
        if (!number.isAmbiguous()) {
            return number.decimal();
        }
        if (thousands == null) {
            String grouped = Numbers.exact(number.grouped());
            thousands = dialogs.ask(
                            "What does " + text.strip() + " mean?",
                            "Its separator could mark thousands or decimals. Your answer holds for every number like it.",
                            grouped,
                            Numbers.exact(number.decimal()))
                    .orElseThrow(() -> new InputException(Words.quoted(text) + " is ambiguous, so nothing was changed"))
                    .equals(grouped);
        }
        return thousands ? number.grouped() : number.decimal();
    }
}
