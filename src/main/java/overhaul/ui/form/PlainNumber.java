package overhaul.ui.form;

import overhaul.base.InputException;
import overhaul.base.Words;

/** Numbers in fields outside the form, which read as the form's do but have no room to ask what was meant. */
public final class PlainNumber {
    private PlainNumber() {}

    /** Refuses text that could mean two numbers, such as 1,234. */
    public static double read(String text) {
        TypedNumber number = TypedNumber.read(text);
        if (number.isAmbiguous()) {
            throw new InputException(Words.quoted(text) + " could mean two things; write " + text.strip()
                    + "0 for the fraction, or " + write(number.grouped()));
        }
        return number.decimal();
    }

    /** Refuses nothing but what is no number: in a count, 10,000 can only be ten thousand. */
    public static double readCount(String text) {
        return TypedNumber.read(text).grouped();
    }

    public static String write(double value) {
        return TypedNumber.write(value, 6);
    }
}
