package overhaul.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import overhaul.base.Words;
import overhaul.io.Example;
import overhaul.ui.charts.ChartActions;
import overhaul.ui.files.Document;
import overhaul.ui.form.Entry;
import overhaul.ui.form.UndoKeys;
import overhaul.ui.lesson.HandoutAction;
import overhaul.ui.lesson.LessonDialog;
import overhaul.ui.log.LogWindow;
import overhaul.ui.papers.PaperMenus;
import overhaul.ui.register.RegisterWindow;
import overhaul.ui.report.ReportAction;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Edits;
import overhaul.ui.state.Page;
import overhaul.ui.state.Windows;
import overhaul.ui.state.Workbench;

/** The menu bar and its shortcuts. */
final class Menus extends MenuBar {
    private final Workbench workbench;
    private final Document document;
    private final ScenarioCommands scenarios;

    Menus(Workbench workbench, Document document, ScenarioCommands scenarios, Runnable startPage, Runnable quit) {
        this.workbench = workbench;
        this.document = document;
        this.scenarios = scenarios;
        Menu scenario = new Menu("_Scenario");
        scenario.getItems().addAll(scenarioItems());
        scenario.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("Next scenario", "Alt+Page Down", () -> scenarios.step(1)),
                        item("Previous scenario", "Alt+Page Up", () -> scenarios.step(-1)));
        getMenus()
                .addAll(
                        file(startPage, quit),
                        edit(),
                        scenario,
                        view(),
                        lesson(),
                        examples(),
                        new Menu(
                                "_Help",
                                null,
                                item("Keyboard shortcuts", "F1", () -> Help.shortcuts(workbench.windows(), getMenus())),
                                item("About Overhaul", "", () -> Help.about(workbench.windows()))));
    }

    /** The same commands for a context menu. Without their shortcuts, which would otherwise be registered twice. */
    List<MenuItem> contextItems() {
        List<MenuItem> items = scenarioItems();
        items.forEach(item -> {
            item.setAccelerator(null);
            item.setId(null);
        });
        return items;
    }

    private Menu file(Runnable startPage, Runnable quit) {
        MenuItem export = item(
                "Export chart…", "Shortcut+E", () -> ChartActions.exportShown(workbench.jobs(), workbench.windows()));
        export.disableProperty().bind(workbench.windows().figureProperty().isNull());
        return new Menu(
                "_File",
                null,
                item("Start page", "Alt+Home", startPage),
                item("New study…", "Shortcut+N", scenarios::newStudy),
                item("Open…", "Shortcut+O", document::open),
                recent(),
                item(
                        "Recover unsaved work…",
                        "",
                        () -> document.offerRecovery(() -> workbench
                                .windows()
                                .dialogs()
                                .inform("Nothing to recover", "No earlier window left unsaved work behind."))),
                new SeparatorMenuItem(),
                item("Save", "Shortcut+S", document::save),
                item("Save as…", "Shortcut+Shift+S", document::saveAs),
                new SeparatorMenuItem(),
                export,
                item("Export animation…", "", () -> ChartActions.animate(workbench)),
                item(
                        "Export all charts…",
                        "Shortcut+Shift+E",
                        () -> ChartActions.exportAll(workbench.answers(), workbench.jobs(), workbench.windows())),
                item(
                        "Report…",
                        "Shortcut+P",
                        () -> ReportAction.run(workbench.edits(), workbench.jobs(), workbench.windows())),
                new SeparatorMenuItem(),
                item("Work-order log…", "", () -> LogWindow.open(workbench)),
                item("Asset register…", "", () -> RegisterWindow.open(workbench)),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", quit));
    }

    private Menu recent() {
        Menu menu = new Menu("Open recent");
        ObservableList<Path> files = document.recent().files();
        Runnable fill = () -> {
            menu.getItems()
                    .setAll(files.stream()
                            .map(file -> item(
                                    Words.oneLine(file.getFileName() + "   –   " + file.getParent()),
                                    "",
                                    () -> document.open(file)))
                            .toList());
            menu.getItems().addAll(new SeparatorMenuItem(), item("Clear this list", "", document.recent()::clear));
            menu.setDisable(files.isEmpty());
        };
        files.addListener((ListChangeListener<Path>) change -> fill.run());
        fill.run();
        return menu;
    }

    private Menu edit() {
        MenuItem copy = item(
                "Copy chart", "Shortcut+Shift+C", () -> ChartActions.copyShown(workbench.jobs(), workbench.windows()));
        copy.disableProperty().bind(workbench.windows().figureProperty().isNull());
        return new Menu(
                "_Edit",
                null,
                historyItem("Undo", UndoKeys.UNDO, workbench.edits().undoLabelProperty(), workbench.edits()::undo),
                historyItem("Redo", UndoKeys.REDO, workbench.edits().redoLabelProperty(), workbench.edits()::redo),
                new SeparatorMenuItem(),
                copy,
                new SeparatorMenuItem(),
                item("Title and units…", "Shortcut+U", scenarios::describeStudy));
    }

    private MenuItem historyItem(String verb, KeyCombination keys, ReadOnlyStringProperty label, Runnable action) {
        MenuItem item = item(verb, "", action);
        item.setAccelerator(keys);
        item.textProperty().bind(label.map(edit -> (verb + " " + edit).strip()));
        item.disableProperty().bind(label.isEmpty());
        return item;
    }

    private List<MenuItem> scenarioItems() {
        MenuItem bookmark = item(
                "Keep for comparison",
                "Shortcut+B",
                () -> scenarios.toggleCompared(workbench.edits().selected()));
        bookmark.textProperty()
                .bind(workbench
                        .edits()
                        .scenarioProperty()
                        .map(scenario -> scenario.compared() ? "Leave out of comparison" : "Keep for comparison"));
        return List.of(
                item("New scenario…", "Shortcut+T", scenarios::add),
                item("Duplicate", "Shortcut+D", scenarios::duplicate),
                item("Name and note…", "F2", scenarios::describe),
                bookmark,
                item("Reset to the example", "Shortcut+R", scenarios::reset),
                new SeparatorMenuItem(),
                item("Move up", "", () -> scenarios.move(-1)),
                item("Move down", "", () -> scenarios.move(1)),
                item("Delete", "", scenarios::delete));
    }

    private Menu view() {
        Menu menu = new Menu("_View");
        for (Page page : Page.values()) {
            menu.getItems()
                    .add(item(
                            page.title(),
                            "Shortcut+" + (page.ordinal() + 1),
                            () -> workbench.windows().pageProperty().set(page)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        toggle(
                                "Dark theme",
                                "Shortcut+Shift+D",
                                workbench.windows().darkProperty()),
                        item("Presentation", "F5", this::present),
                        item("Sliders to present…", "", () -> Presentation.chooseSliders(workbench)));
        return menu;
    }

    /** A study that holds a lesson presents that. */
    private void present() {
        BooleanProperty presenting = workbench.windows().presentingProperty();
        if (workbench.edits().study().lesson().isEmpty() || presenting.get()) {
            presenting.set(!presenting.get());
        } else {
            LessonStage.present(workbench.edits(), workbench.windows());
        }
    }

    private Menu lesson() {
        Edits edits = workbench.edits();
        Windows windows = workbench.windows();
        List<MenuItem> needSteps = List.of(
                item("Edit the steps…", "", () -> new LessonDialog(edits, windows).show()),
                item("Present the lesson", "", () -> LessonStage.present(edits, windows)),
                item("Handout…", "", () -> HandoutAction.run(edits.study(), workbench.jobs(), windows.dialogs())));
        needSteps.forEach(item -> item.disableProperty()
                .bind(edits.studyProperty().map(study -> study.lesson().isEmpty())));
        Menu menu = new Menu(
                "_Lesson",
                null,
                item("Record this view as a step…", "Shortcut+L", () -> new LessonDialog(edits, windows).record()));
        menu.getItems().addAll(needSteps);
        menu.getItems().add(new SeparatorMenuItem());
        addExamples(menu, Example.all().stream().filter(Example::isLesson).toList());
        return menu;
    }

    private void addExamples(Menu menu, List<Example> examples) {
        String group = "";
        for (Example example : examples) {
            if (!example.group().equals(group)) {
                group = example.group();
                MenuItem heading = Controls.item(group, () -> {});
                heading.setDisable(true);
                heading.getStyleClass().add("heading");
                menu.getItems().add(heading);
            }
            menu.getItems()
                    .add(item(example.label(), "", () -> workbench.edits().open(example.study())));
        }
    }

    private Menu examples() {
        Menu menu = new Menu("E_xamples");
        addExamples(
                menu,
                Example.all().stream().filter(example -> !example.isLesson()).toList());
        List<MenuItem> papers = PaperMenus.items(workbench);
        if (!papers.isEmpty()) {
            menu.getItems().add(new SeparatorMenuItem());
        }
        menu.getItems().addAll(papers);
        return menu;
    }

    private static MenuItem toggle(String text, String keys, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(value);
        return named(item, keys);
    }

    private MenuItem item(String text, String keys, Runnable action) {
        return named(
                Controls.item(text, () -> {
                    Entry.commitTyping(getScene());
                    action.run();
                }),
                keys);
    }

    private static MenuItem named(MenuItem item, String keys) {
        item.setId("menu-" + item.getText().replace("…", "").replace(' ', '-').toLowerCase(Locale.ROOT));
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.valueOf(keys));
        return item;
    }
}
