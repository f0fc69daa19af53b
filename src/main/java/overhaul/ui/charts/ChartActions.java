package overhaul.ui.charts;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import overhaul.analysis.Figures;
import overhaul.base.Cancellation;
import overhaul.base.InputException;
import overhaul.base.Progress;
import overhaul.base.Words;
import overhaul.chart.ChartFormat;
import overhaul.chart.ChartImage;
import overhaul.chart.ChartNames;
import overhaul.chart.ExportOptions;
import overhaul.io.FileFaults;
import overhaul.io.PngStudy;
import overhaul.io.table.ByteOrderMark;
import overhaul.plot.Figure;
import overhaul.policy.ChartKind;
import overhaul.policy.Solution;
import overhaul.study.Study;
import overhaul.ui.state.Answers;
import overhaul.ui.state.FileKind;
import overhaul.ui.state.Jobs;
import overhaul.ui.state.Solved;
import overhaul.ui.state.View;
import overhaul.ui.state.Windows;
import overhaul.ui.state.Workbench;

/** The commands that let charts leave the window. Files are written in the background, whole or not at all. */
public final class ChartActions {
    private static final List<ChartFormat> ALL = List.of(ChartFormat.values());

    private ChartActions() {}

    /** Exports the workbench's figure on show. */
    public static void exportShown(Jobs jobs, Windows windows) {
        withShown(
                jobs,
                windows,
                figure -> export(
                        jobs,
                        windows,
                        figure,
                        ChartFormat.PNG,
                        windows.viewOnShow().flatMap(View::pictured)));
    }

    /** Copies the workbench's figure on show. */
    public static void copyShown(Jobs jobs, Windows windows) {
        withShown(jobs, windows, figure -> copy(jobs, windows, figure));
    }

    /** Exports the chart on show as a GIF, in which one number moves. */
    public static void animate(Workbench workbench) {
        current(workbench.answers(), workbench.windows())
                .ifPresent(solved -> new AnimationDialog(
                                workbench,
                                solved,
                                workbench
                                        .windows()
                                        .viewOnShow()
                                        .map(View::choice)
                                        .orElse(solved.scenario().view()))
                        .show());
    }

    private static Optional<Solved> current(Answers answers, Windows windows) {
        Optional<Solved> solved =
                answers.solved().filter(answer -> !answers.outOfDateProperty().get());
        if (solved.isEmpty()) {
            windows.dialogs()
                    .inform(
                            "No charts to export",
                            "The scenario has no up-to-date answer. Mend any marked value, or wait for it to be solved.");
        }
        return solved;
    }

    /** Exports every chart of the selected scenario. */
    public static void exportAll(Answers answers, Jobs jobs, Windows windows) {
        current(answers, windows).ifPresent(solved -> exportAll(solved, jobs, windows));
    }

    private static void exportAll(Solved solved, Jobs jobs, Windows windows) {
        jobs.run(
                "Preparing charts",
                job -> Figures.of(solved.solution(), ChartKind.COST, null),
                sample -> whenChosen(
                        new ExportDialog(windows, "Export all charts", sample, ALL, ChartFormat.PNG, Optional.empty()),
                        choice -> windows.dialogs()
                                .chooseFolder("Export all charts to")
                                .ifPresent(folder -> writeAll(jobs, windows, solved, folder, choice))));
    }

    /** @param pictured what a PNG may carry */
    static void export(Jobs jobs, Windows windows, Figure figure, ChartFormat format, Optional<Study> pictured) {
        if (format.isPicture()) {
            whenChosen(
                    new ExportDialog(windows, "Export chart", figure, ALL, format, pictured),
                    choice -> save(jobs, windows, figure, choice));
        } else {
            save(jobs, windows, figure, new ExportDialog.Choice(format, ExportOptions.standard(), Optional.empty()));
        }
    }

    static void copy(Jobs jobs, Windows windows, Figure figure) {
        jobs.run(
                "Copying the chart",
                job -> {
                    BufferedImage picture = ChartImage.of(figure, ExportOptions.standard());
                    int width = picture.getWidth();
                    int height = picture.getHeight();
                    WritableImage image = new WritableImage(width, height);
                    image.getPixelWriter()
                            .setPixels(
                                    0,
                                    0,
                                    width,
                                    height,
                                    PixelFormat.getIntArgbInstance(),
                                    picture.getRGB(0, 0, width, height, null, 0, width),
                                    0,
                                    width);
                    return image;
                },
                image -> {
                    ClipboardContent content = new ClipboardContent();
                    content.putImage(image);
                    jobs.status(
                            Clipboard.getSystemClipboard().setContent(content)
                                    ? "Copied the chart"
                                    : "The clipboard did not take the chart");
                });
    }

    private static void withShown(Jobs jobs, Windows windows, Consumer<Figure> action) {
        Figure figure = windows.figureProperty().get();
        if (figure == null) {
            jobs.status("No chart is on show");
        } else {
            action.accept(figure);
        }
    }

    /** The file chooser opens only once the dialog has gone. */
    private static void whenChosen(ExportDialog dialog, Consumer<ExportDialog.Choice> action) {
        dialog.setOnHidden(event -> Optional.ofNullable(dialog.getResult())
                .ifPresent(choice -> Platform.runLater(() -> action.accept(choice))));
        dialog.show();
    }

    private static void save(Jobs jobs, Windows windows, Figure figure, ExportDialog.Choice choice) {
        ChartFormat format = choice.format();
        windows.dialogs()
                .chooseToSave(
                        "Export chart",
                        ChartNames.stem(figure.title()) + format.ending(),
                        // The chosen format comes first; a name typed with another's ending gets that one.
                        Stream.concat(Stream.of(format), ALL.stream())
                                .distinct()
                                .map(each ->
                                        FileKind.of(each.title(), each.ending().substring(1)))
                                .toArray(FileKind[]::new))
                .ifPresent(file -> jobs.run(
                        "Exporting the chart",
                        job -> {
                            if (choice.carried().isPresent() && PngStudy.isNamedAsPicture(file)) {
                                ChartImage.writeCarrying(
                                        figure, choice.carried().get(), file, choice.options());
                            } else {
                                ChartFormat.write(figure, file, choice.options(), ByteOrderMark.FOR_EXCEL);
                            }
                            return file;
                        },
                        written -> jobs.status("Exported " + FileFaults.name(written))));
    }

    private static void writeAll(Jobs jobs, Windows windows, Solved solved, Path folder, ExportDialog.Choice choice) {
        List<ChartKind> kinds = Figures.all(solved.solution().model());
        String stem = ChartNames.stem(solved.scenario().name());
        List<Path> files = kinds.stream()
                .map(kind ->
                        folder.resolve(stem + "-" + kind.id() + choice.format().ending()))
                .toList();
        jobs.run(
                "Exporting charts",
                job -> files.stream()
                        .filter(Files::exists)
                        .map(file -> String.valueOf(file.getFileName()))
                        .toList(),
                existing -> {
                    if (existing.isEmpty()
                            || windows.dialogs()
                                    .ask(
                                            "Replace " + Words.counted(existing.size(), "file") + "?",
                                            "The folder already holds " + Words.joined(existing, "and") + ".",
                                            "Replace")
                                    .isPresent()) {
                        jobs.run(
                                "Exporting charts",
                                job -> writeEach(solved.solution(), kinds, files, choice.options(), job),
                                skipped -> {
                                    jobs.status(
                                            "Exported " + Words.counted(kinds.size() - (long) skipped.size(), "chart")
                                                    + " to " + FileFaults.name(folder));
                                    if (!skipped.isEmpty()) {
                                        windows.dialogs()
                                                .inform("Some charts were left out", String.join("\n", skipped));
                                    }
                                });
                    }
                });
    }

    /** Returns why each chart that the model refuses was left out. A file that cannot be written stops the export. */
    private static List<String> writeEach(
            Solution solution, List<ChartKind> kinds, List<Path> files, ExportOptions options, Progress progress) {
        List<String> skipped = new ArrayList<>();
        for (int i = 0; i < kinds.size(); i++) {
            Cancellation.check();
            progress.report((double) i / kinds.size());
            Figure figure;
            try {
                figure = Figures.of(solution, kinds.get(i).id(), null);
            } catch (InputException refused) {
                skipped.add(kinds.get(i).title() + ": " + refused.getMessage());
                continue;
            }
            ChartFormat.write(figure, files.get(i), options, ByteOrderMark.FOR_EXCEL);
        }
        return skipped;
    }
}
