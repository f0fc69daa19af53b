package overhaul.io.register;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column's heading, taken apart into a name and a unit: "Age (hours)", "Age in hours", "age_h". */
record Heading(String name, String unit) {
    private static final Pattern BRACKETED =
            Pattern.compile("(.+?)\\s*[(\\[](?:in )?([^()\\[\\]]*)[)\\]]", Pattern.DOTALL);
    private static final Pattern TRAILING = Pattern.compile(
            "(.+?)(?:[\\s_,/]+(?:in[\\s_])?|(?<=\\p{Ll})(?=\\p{Lu}))([\\p{L}\\p{Sc}]+)", Pattern.DOTALL);
    private static final int LONGEST = 80;

    /** For a heading that is a path, whose last word is no unit whatever it looks like. */
    static Heading whole(String text, String below) {
        return new Heading(text, below.replaceAll("^[(\\[]?(in )?|[)\\]]$", ""));
    }

    /** @param below what the row of units under the header says, or empty */
    static Heading of(String text, String below) {
        String unit = whole(text, below).unit();
        if (text.length() > LONGEST) {
            return new Heading("", unit);
        }
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            // In "Shape (β)" and "Eta (scale)" the brackets only repeat the name.
            String inside = bracketed.group(2).strip();
            return new Heading(bracketed.group(1), FieldNames.usualKey(inside).isPresent() ? unit : inside);
        }
        Matcher trailing = TRAILING.matcher(text);
        return trailing.matches() && ColumnUnits.isUnit(trailing.group(2))
                ? new Heading(trailing.group(1), trailing.group(2))
                : new Heading(text, unit);
    }
}
