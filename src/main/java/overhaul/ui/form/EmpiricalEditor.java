package overhaul.ui.form;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.VBox;
import overhaul.base.InputException;
import overhaul.base.Numbers;
import overhaul.base.Words;
import overhaul.law.DiscreteLaw;
import overhaul.law.Law;
import overhaul.law.LawFamily;
import overhaul.schema.LawParameter;

/** The values of an empirical law, typed or pasted. A long list is counted instead of shown. */
final class EmpiricalEditor implements Editor {
    private static final int MOST_SHOWN = 400;
    private static final Pattern SPACED_THOUSANDS =
            Pattern.compile("(?m)(?<=^|[;\\t]) *[1-9]\\d{0,2}( \\d{3}){1,5}([.,]\\d*)? *(?=$|[;\\t])");
    private static final Pattern STRAY_THOUSANDS = Pattern.compile("\\d 0\\d\\d\\b");

    private final Place place;
    private final LawParameter slot;
    private final TextArea area = new ValuesArea();
    private final Remark remark;
    private final Entry entry;
    private final VBox box;
    private boolean reading;

    EmpiricalEditor(Place place, LawParameter slot) {
        this.place = place;
        this.slot = slot;
        remark = new Remark(place.workbench().answers(), area);
        entry = new Entry(area, remark, this::read);
        area.setId("field-" + place.path(slot.key() + ".values"));
        area.setWrapText(true);
        area.setPrefRowCount(3);
        area.setAccessibleText(slot.term().label() + ": values");
        area.setAccessibleHelp(
                "Equally likely values, with spaces between them. Paste a column to replace them all; Enter applies.");
        FieldsDialog.letTabLeave(area);
        box = new VBox(4, area, remark);
    }

    /**
     * Splits at spaces, line ends and semicolons, and at commas that cannot be part of a number.
     *
     * @param spacesGroup says whether a line such as 1 200 is one number; it is asked at most once
     */
    static double[] parse(String typed, ToDoubleFunction<String> number, Predicate<String> spacesGroup) {
        Matcher cell = SPACED_THOUSANDS.matcher(typed);
        boolean joins = cell.find()
                && !cell.group().strip().equals(typed.strip())
                && spacesGroup.test(cell.group().strip());
        String text = joins ? cell.replaceAll(found -> found.group().replace(" ", "")) : typed;
        if (STRAY_THOUSANDS.matcher(text).find()) {
            throw new InputException(
                    "spaces separate the values here, so write thousands without them, or put each value on its own line");
        }
        boolean commaList = !text.strip().contains("\n")
                && !text.contains(";")
                && !text.strip().matches("(?s).*\\s.*")
                && text.indexOf(',') != text.lastIndexOf(',');
        return Pattern.compile(commaList ? "," : ",?[\\s;]+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .mapToDouble(number)
                .toArray();
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void refresh() {
        List<Law> laws = place.values().stream().map(values -> values.get(slot)).toList();
        double[] values = ((DiscreteLaw) laws.get(0)).atoms();
        boolean shared = laws.stream().allMatch(laws.get(0)::equals);
        area.setPromptText(
                shared ? Words.counted(values.length, "value") + ". Type or paste to replace them." : "various");
        entry.show(
                shared && values.length <= MOST_SHOWN
                        ? DoubleStream.of(laws.get(0).fieldValues())
                                .mapToObj(Numbers::exact)
                                .collect(Collectors.joining("  "))
                        : "");
    }

    @Override
    public void blame(String path, String reason) {
        remark.blame(Editor.isUnder(path, place.path(slot.key() + ".values")) ? reason : "");
    }

    private void read(String text) {
        // A question about a comma takes the focus, which would commit the text a second time.
        if (reading) {
            return;
        }
        reading = true;
        try {
            if (remark.attempt(() -> {
                Law law = LawFamily.EMPIRICAL.of(
                        parse(text, new NumberBatch(place.workbench().windows().dialogs()), this::askIfOneNumber));
                place.edit("change of " + slot.term().label(), values -> values.with(slot, law));
            })) {
                entry.revert();
            }
        } finally {
            reading = false;
        }
    }

    private boolean askIfOneNumber(String cell) {
        String joined = cell.replace(" ", "");
        return place.workbench()
                .windows()
                .dialogs()
                .ask(
                        "What does " + cell + " mean?",
                        "Its space could mark thousands or separate values. Your answer holds for every line like it.",
                        joined,
                        "Separate values")
                .orElseThrow(() -> new InputException(Words.quoted(cell) + " is ambiguous, so nothing was changed"))
                .equals(joined);
    }

    private final class ValuesArea extends TextArea {
        @Override
        public void paste() {
            String text = Clipboard.getSystemClipboard().getString();
            if (text != null && (text.strip().contains("\n") || text.length() > 10 * MOST_SHOWN)) {
                read(text);
            } else {
                super.paste();
            }
        }
    }
}
