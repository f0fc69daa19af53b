package overhaul.ui.files;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import overhaul.base.Words;
import overhaul.io.FileFaults;
import overhaul.io.StudyFiles;
import overhaul.io.table.TableSource;
import overhaul.study.Study;
import overhaul.task.Lane;
import overhaul.ui.state.Dialogs;
import overhaul.ui.state.Edits;
import overhaul.ui.state.FileKind;
import overhaul.ui.state.Jobs;
import overhaul.ui.state.Page;
import overhaul.ui.state.Windows;

/** The open study as a file. Reading and writing happen in the background, and no fault closes the work. */
public final class Document {
    public static final FileKind STUDIES = FileKind.of("Overhaul studies", "json");
    private static final FileKind PICTURES = FileKind.of("Pictures that carry a scenario", "png");
    private static final FileKind OPENABLE = new FileKind(
            "Studies, tables and pictures that carry a scenario",
            Stream.concat(Stream.of("json", "png"), TableSource.ENDINGS.stream())
                    .toList());
    private static final String SAVE = "Save";
    private static final String SAVE_AS = "Save as…";
    private static final String RECOVER = "Recover";

    private record Opened(Study study, Origin origin) {}

    private final Edits edits;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final ObjectProperty<Page> page;
    private final RecentFiles recent;
    private final Recovery recovery;
    private final Lane opening;
    private final Lane saving;
    private final ReadOnlyStringWrapper title = new ReadOnlyStringWrapper("");
    private @Nullable Origin origin;
    private @Nullable Study saved;
    private @Nullable Study example;
    private @Nullable Runnable afterSaving;
    private int generation;
    private Consumer<Path> opener = this::open;

    public Document(Edits edits, Jobs jobs, Windows windows) {
        this.edits = edits;
        this.jobs = jobs;
        dialogs = windows.dialogs();
        page = windows.pageProperty();
        recent = new RecentFiles(windows.settings());
        recovery = new Recovery(windows.settings().home(), warning -> Platform.runLater(() -> jobs.status(warning)));
        opening = jobs.lane("Opening");
        saving = jobs.lane("Saving");
        saved = edits.study();
        example = saved;
        saving.onChange(() -> {
            Runnable next = afterSaving;
            if (!saving.isBusy() && next != null) {
                afterSaving = null;
                Platform.runLater(() -> whenIdle(next));
            }
        });
        edits.setOpener((study, then) -> whenSafe(() -> {
            replace(study, null, study);
            then.run();
        }));
        edits.studyProperty().addListener((property, was, now) -> changed());
        changed();
    }

    /** The window's title, with a mark in front while there is unsaved work. */
    public ReadOnlyStringProperty titleProperty() {
        return title.getReadOnlyProperty();
    }

    public RecentFiles recent() {
        return recent;
    }

    /** Another chart on show is saved with the rest, but is no reason to ask. */
    public boolean isModified() {
        return saved == null || !saved.holdsSameWorkAs(edits.study());
    }

    /** The example that this document began as, if it did. */
    public Optional<Study> example() {
        return Optional.ofNullable(example);
    }

    public void open() {
        dialogs.chooseToOpen("Open a study or a table", OPENABLE).ifPresent(opener);
    }

    /** Hands each file that the user picks to whoever also knows what to do with a table. */
    public void setOpener(Consumer<Path> any) {
        opener = any;
    }

    public void open(Path file) {
        whenSafe(() -> {
            Study agreed = edits.study();
            // The digest is taken first: a change in between then causes a needless question rather than a loss.
            opening.submit(
                    job -> {
                        Origin read = Origin.of(file);
                        return new Opened(StudyFiles.read(file), read);
                    },
                    opened -> {
                        Runnable show = () -> {
                            replace(opened.study(), savedTo(opened.origin()), opened.study());
                            recent.add(opened.origin().file());
                            jobs.status(
                                    "Opened " + FileFaults.name(opened.origin().file()));
                        };
                        if (edits.study().equals(agreed)) {
                            show.run();
                        } else {
                            whenSafe(show);
                        }
                    },
                    failure -> refuseOpening(failure.message()));
        });
    }

    /** Reads a study at launch, before there is a window. The action ties the document that shows it to its file. */
    public static Map.Entry<Study, Consumer<Document>> readAhead(Path file) {
        Origin read = Origin.of(file);
        return Map.entry(StudyFiles.read(file), document -> {
            document.origin = savedTo(read);
            document.example = null;
            document.recent.add(read.file());
            document.changed();
        });
    }

    /** A study from a picture is untitled, so that Save asks for a file of its own. */
    private static @Nullable Origin savedTo(Origin read) {
        return PICTURES.matches(read.file()) ? null : read;
    }

    public void refuseOpening(String reason) {
        dialogs.error("The study cannot be opened", reason);
    }

    public void save() {
        save(() -> {});
    }

    public void saveAs() {
        whenIdle(() -> saveAs(() -> {}));
    }

    /** Runs an action that would lose unsaved work, once the user has saved or given it up. */
    public void whenSafe(Runnable action) {
        whenIdle(() -> {
            if (!isModified()) {
                action.run();
                return;
            }
            dialogs.ask(
                            "Save the changes to " + Words.quoted(name()) + "?",
                            "They will be lost otherwise.",
                            SAVE,
                            "Don't save")
                    .ifPresent(choice -> {
                        if (choice.equals(SAVE)) {
                            save(() -> whenSafe(action));
                        } else {
                            action.run();
                        }
                    });
        });
    }

    /** Offers the unsaved work of a window that was killed, or else runs the action. */
    public void offerRecovery(Runnable none) {
        jobs.run("Looking for unsaved work", job -> recovery.find(), found -> found.ifPresentOrElse(this::offer, none));
    }

    /** Ends recovery. Unless the user gave it up, unsaved work is left for the next window to find. */
    public void close(boolean givenUp) {
        if (givenUp) {
            recovery.keep(null, null);
        }
        recovery.stop();
    }

    private void offer(Recovery.Found found) {
        String choice = dialogs.ask(
                        "Recover your unsaved work?",
                        "Overhaul stopped before " + Words.quoted(name(found.study(), found.origin()))
                                + " was saved. It was last changed on " + found.when() + ". Cancel keeps it for later.",
                        RECOVER,
                        "Discard")
                .orElse("");
        if (choice.equals(RECOVER)) {
            whenSafe(() -> {
                replace(found.study(), found.origin(), null);
                recovery.adopt(found);
                jobs.status("Recovered. Save to keep it.");
            });
        } else if (!choice.isEmpty()) {
            recovery.discard(found);
        }
        recovery.putBack(found);
    }

    private void whenIdle(Runnable action) {
        if (saving.isBusy()) {
            afterSaving = action;
        } else {
            action.run();
        }
    }

    private void save(Runnable then) {
        whenIdle(() -> {
            Origin known = origin;
            if (known == null) {
                saveAs(then);
            } else {
                write(known.file(), known, then);
            }
        });
    }

    private void saveAs(Runnable then) {
        String suggestion = origin != null
                ? name()
                : name().replaceAll("[^\\p{L}\\p{N}]+", " ").strip().replaceFirst("(?<=^.{60}).*", "");
        dialogs.chooseToSave(
                        "Save the study",
                        origin != null ? suggestion : (suggestion.isEmpty() ? "Study" : suggestion) + ".json",
                        STUDIES)
                .ifPresent(file -> write(file, null, then));
    }

    /** @param expected what the file should still hold, or null to overwrite it regardless */
    private void write(Path file, @Nullable Origin expected, Runnable then) {
        Study study = edits.study();
        int writtenFor = generation;
        saving.<Optional<Origin>>submit(
                job -> {
                    if (expected != null && expected.wasChangedElsewhere()) {
                        return Optional.empty();
                    }
                    StudyFiles.write(file, study);
                    return Optional.of(Origin.of(file));
                },
                written -> {
                    if (writtenFor != generation) {
                        return;
                    }
                    if (written.isEmpty()) {
                        resolveConflict(file, then);
                        return;
                    }
                    origin = written.get();
                    saved = study;
                    recent.add(written.get().file());
                    changed();
                    jobs.status("Saved " + FileFaults.name(written.get().file()));
                    then.run();
                },
                failure -> dialogs.error(
                        "The study was not saved",
                        failure.message()
                                + "\n\nYour work is still open, and any earlier file is unchanged. Save As can put it somewhere else."));
    }

    private void resolveConflict(Path file, Runnable then) {
        dialogs.ask(
                        Words.quoted(name()) + " was changed by someone else",
                        "The file has changed since you opened it. Save your work under another name to keep both versions.",
                        SAVE_AS,
                        "Overwrite")
                .ifPresent(choice -> {
                    if (choice.equals(SAVE_AS)) {
                        saveAs(then);
                    } else {
                        write(file, null, then);
                    }
                });
    }

    private void replace(Study study, @Nullable Origin from, @Nullable Study asSaved) {
        generation++;
        opening.cancel();
        origin = from;
        saved = asSaved;
        example = from == null ? asSaved : null;
        edits.load(study, 0);
        page.set(Page.CHARTS);
        changed();
    }

    private void changed() {
        boolean modified = isModified();
        title.set((modified ? "• " : "") + Words.oneLine(name()) + " – Overhaul");
        recovery.keep(modified ? edits.study() : null, origin);
    }

    private String name() {
        return name(edits.study(), origin);
    }

    private static String name(Study study, @Nullable Origin from) {
        return from != null
                ? String.valueOf(from.file().getFileName())
                : study.title().isBlank() ? "Untitled" : study.title();
    }
}
