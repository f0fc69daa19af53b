package overhaul.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import overhaul.policy.Inputs;
import overhaul.policy.Model;
import overhaul.policy.Solution;
import overhaul.schema.Units;
import overhaul.study.Scenario;
import overhaul.study.Study;
import overhaul.ui.shell.MainWindow;
import overhaul.ui.state.Page;
import overhaul.ui.state.UserPreferences;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/** Drives the real window. A test starts with {@link #open}; an exception on any thread fails it. */
public abstract class WindowTestBase extends FxRobot {
    private static final long TIMEOUT_SECONDS = 90;

    protected final FakeDialogs dialogs = new FakeDialogs();
    /** An empty folder for the test's files. */
    @TempDir
    protected Path folder;
    /** Where the window keeps its settings and recovery files. */
    @TempDir
    protected Path home;

    protected MainWindow mainWindow;
    protected Workbench workbench;

    @BeforeAll
    public static void startToolkit() throws TimeoutException {
        System.setProperty("testfx.launch.timeout", "180000");
        System.setProperty("testfx.setup.timeout", "180000");
        FxToolkit.registerPrimaryStage();
    }

    @AfterEach
    public void closeWindows() throws Throwable {
        release(new KeyCode[0]);
        release(new MouseButton[0]);
        onFx(() -> {
            if (mainWindow != null) {
                mainWindow.dispose();
            }
            List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
        WaitForAsyncUtils.checkException();
    }

    /** A study of one scenario with the model's example values. */
    protected static Study studyOf(Model model) {
        return new Study("", new Units("year", "EUR"), List.of(Scenario.of(model.title(), Inputs.exampleOf(model))));
    }

    /** Opens the window at 1280×690, in place of any open one, and waits until it has no work left. */
    protected void open(Study study) {
        onFx(() -> {
            if (mainWindow != null) {
                mainWindow.dispose();
            }
            Stage stage = new Stage();
            mainWindow = new MainWindow(stage, dialogs, new UserPreferences(home), study);
            workbench = mainWindow.workbench();
            stage.setX(0);
            stage.setY(0);
            mainWindow.show();
            stage.requestFocus();
        });
        await("the form", () -> workbench.windows().owner().getScene().lookup(".form") != null);
        awaitIdle();
    }

    /** Selects a tab and returns its view, without waiting for its work. */
    protected View show(Page page) {
        return fromFx(() -> {
            workbench.windows().pageProperty().set(page);
            return mainWindow.view(page);
        });
    }

    /** Waits for an answer that is up to date. */
    protected Solution awaitSolution() {
        await("an answer", () -> !workbench.answers().outOfDateProperty().get());
        return fromFx(() -> workbench.answers().solved().orElseThrow().solution());
    }

    /** Waits until no lane is at work. */
    protected void awaitIdle() {
        await("all work to end", () -> workbench.jobs().busyLanes().isEmpty());
    }

    /** Waits for the button that a selector finds to be there and enabled, and fires it. */
    protected void fireWhenEnabled(String selector) {
        await(
                selector,
                () -> lookup(selector)
                        .tryQuery()
                        .filter(button -> !button.isDisabled())
                        .isPresent());
        onFx(() -> lookup(selector).queryAs(ButtonBase.class).fire());
    }

    /** Waits for a condition, which is tested on the JavaFX thread. */
    protected static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
        while (!fromFx(condition::getAsBoolean)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Gave up waiting for " + what);
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(15));
        }
    }

    protected static void onFx(Runnable action) {
        fromFx(() -> {
            action.run();
            return null;
        });
    }

    protected static <T> T fromFx(Supplier<T> query) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            buildNewSkins();
                            return query.get();
                        },
                        Platform::runLater)
                .orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    /** Until the next frame, a lookup cannot see inside a control that was just added. */
    private static void buildNewSkins() {
        for (Window window : List.copyOf(Window.getWindows())) {
            if (window.getScene() != null && window.getScene().getRoot().isNeedsLayout()) {
                window.getScene().getRoot().applyCss();
            }
        }
    }

    /** Writes a picture of the main window, to look at. */
    protected void snapshot(Path png) {
        snapshot(workbench.windows().owner(), png);
    }

    protected static void snapshot(Window window, Path png) {
        try {
            ImageIO.write(
                    fromFx(() -> SwingFXUtils.fromFXImage(window.getScene().snapshot(null), null)),
                    "png",
                    png.toFile());
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
