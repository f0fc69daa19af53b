package overhaul.ui.table;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import overhaul.base.Words;
import overhaul.ui.state.Controls;

/** The words of a column, each with a row of buttons that sorts it into one of a few bins. */
public final class WordSorter extends ScrollPane {
    public static final int UNSORTED = -1;

    private static final double MOST_HEIGHT = 150;

    /**
     * One word.
     *
     * @param aside a few words to show after it, such as its number of rows
     * @param bin a place among the bins, or {@link #UNSORTED}
     */
    public record Word(String text, String aside, int bin) {}

    private final String prefix;
    private final List<String> bins;
    private final Runnable onChange;
    private final GridPane grid = new GridPane();
    private final List<ToggleGroup> groups = new ArrayList<>();
    private final List<Label> asides = new ArrayList<>();
    private final ReadOnlyBooleanWrapper complete = new ReadOnlyBooleanWrapper();
    private List<Word> words = List.of();

    /** The button for the second word's first bin has the id {@code prefix-2-1}. {@code onChange} hears only the user. */
    public WordSorter(String prefix, List<String> bins, Runnable onChange) {
        this.prefix = prefix;
        this.bins = bins;
        this.onChange = onChange;
        setId(prefix);
        getStylesheets().add(RoleMenu.STYLES);
        getStyleClass().add("word-sorter");
        grid.getStyleClass().add("words");
        setContent(grid);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(false);
        setMinHeight(USE_PREF_SIZE);
        prefHeightProperty().bind(Bindings.min(grid.heightProperty().add(2), MOST_HEIGHT));
    }

    /** The same words again only move their choices, so that the focus and the scrolling stay. */
    public void show(List<Word> shown) {
        if (!shown.stream()
                .map(Word::text)
                .toList()
                .equals(words.stream().map(Word::text).toList())) {
            grid.getChildren().clear();
            groups.clear();
            asides.clear();
            shown.forEach(this::add);
        }
        words = shown;
        for (int row = 0; row < shown.size(); row++) {
            int bin = shown.get(row).bin();
            asides.get(row).setText(shown.get(row).aside());
            groups.get(row)
                    .selectToggle(
                            bin == UNSORTED
                                    ? null
                                    : groups.get(row).getToggles().get(bin));
        }
        check();
    }

    /** The words that are now in a bin. */
    public List<String> in(int bin) {
        return IntStream.range(0, words.size())
                .filter(row -> groups.get(row).getToggles().get(bin).isSelected())
                .mapToObj(row -> words.get(row).text())
                .toList();
    }

    /** Whether every word is in a bin. */
    public ReadOnlyBooleanProperty completeProperty() {
        return complete.getReadOnlyProperty();
    }

    private void add(Word word) {
        int row = groups.size();
        String text = word.text().isEmpty() ? "(empty)" : Words.oneLine(word.text());
        ToggleGroup group = new ToggleGroup();
        HBox buttons = new HBox();
        for (int bin = 0; bin < bins.size(); bin++) {
            ToggleButton button = new ToggleButton(bins.get(bin));
            button.setId(prefix + "-" + (row + 1) + "-" + (bin + 1));
            button.setAccessibleText(text + ": " + bins.get(bin));
            button.setToggleGroup(group);
            button.setMinWidth(USE_PREF_SIZE);
            button.getStyleClass()
                    .addAll(
                            "bin",
                            bin == 0
                                    ? Styles.LEFT_PILL
                                    : bin == bins.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            button.setOnAction(event -> {
                button.setSelected(true);
                check();
                onChange.run();
            });
            buttons.getChildren().add(button);
        }
        groups.add(group);
        Label label = Controls.label(text);
        label.setMnemonicParsing(false);
        asides.add(Controls.label("", "aside"));
        HBox name = Controls.row(8, label, asides.get(row));
        name.setMinWidth(40);
        name.setPrefWidth(120);
        GridPane.setHgrow(name, Priority.ALWAYS);
        buttons.setMinWidth(USE_PREF_SIZE);
        grid.addRow(row, name, buttons);
    }

    private void check() {
        complete.set(groups.stream().allMatch(group -> group.getSelectedToggle() != null));
    }
}
