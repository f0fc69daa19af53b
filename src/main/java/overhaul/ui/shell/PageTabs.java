package overhaul.ui.shell;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import overhaul.ui.charts.ChartsView;
import overhaul.ui.compare.CompareView;
import overhaul.ui.explore.ExploreView;
import overhaul.ui.simulate.SimulateView;
import overhaul.ui.state.Page;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;
import overhaul.ui.theory.TheoryView;
import overhaul.ui.uncertainty.UncertaintyView;
import overhaul.ui.watch.RaceView;
import overhaul.ui.watch.WatchView;

/** The tabs. Each view is built when it is first shown, dimmed while out of date, and covered while there is no answer. */
final class PageTabs extends TabPane {
    private final Workbench workbench;
    private final ObservableBooleanValue stale;
    private final Map<Page, View> views = new EnumMap<>(Page.class);

    PageTabs(Workbench workbench, ObservableBooleanValue stale) {
        this.workbench = workbench;
        this.stale = stale;
        getStyleClass().add("pages");
        setAccessibleText("Views");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        for (Page page : Page.values()) {
            Tab tab = new Tab(page.title());
            tab.setId("tab-" + page.name().toLowerCase(Locale.ROOT));
            getTabs().add(tab);
        }
        getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, was, now) ->
                        workbench.windows().pageProperty().set(Page.values()[now.intValue()]));
        workbench.windows().pageProperty().addListener((property, was, now) -> {
            view(was).setShowing(false);
            show();
        });
        workbench.answers().solvedProperty().addListener((property, was, now) -> {
            if (was == null || now == null) {
                show();
            }
        });
        stale.addListener((property, was, now) -> show());
        show();
    }

    View view(Page page) {
        return views.computeIfAbsent(page, this::build);
    }

    private void show() {
        Page page = workbench.windows().pageProperty().get();
        View view = view(page);
        boolean answered = workbench.answers().solved().isPresent();
        getSelectionModel().select(page.ordinal());
        getTabs().get(page.ordinal()).setContent(view);
        view.setOpacity(answered ? (stale.get() ? 0.45 : 1) : 0);
        view.setDisable(!answered);
        view.setShowing(answered);
    }

    private View build(Page page) {
        return switch (page) {
            case CHARTS -> new ChartsView(workbench);
            case EXPLORE -> new ExploreView(workbench);
            case COMPARE -> new CompareView(workbench);
            case SIMULATE -> new SimulateView(workbench);
            case WATCH -> new WatchView(workbench);
            case RACE -> new RaceView(workbench);
            case UNCERTAINTY -> new UncertaintyView(workbench);
            case THEORY -> new TheoryView(workbench);
        };
    }
}
