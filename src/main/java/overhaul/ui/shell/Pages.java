package overhaul.ui.shell;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import overhaul.ui.state.Page;
import overhaul.ui.state.View;
import overhaul.ui.state.Workbench;

/** The tabs. Each view is built when it is first shown. */
final class Pages extends TabPane {
    private final Workbench workbench;
    private final Map<Page, View> views = new EnumMap<>(Page.class);

    Pages(Workbench workbench) {
        this.workbench = workbench;
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        for (Page page : Page.values()) {
            Tab tab = new Tab(page.title());
            tab.setId("tab-" + page.name().toLowerCase(Locale.ROOT));
            getTabs().add(tab);
        }
        getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, was, now) -> workbench.pageProperty().set(Page.values()[now.intValue()]));
        workbench.pageProperty().addListener((property, was, now) -> {
            view(was).setShowing(false);
            show(now);
        });
        show(workbench.pageProperty().get());
    }

    View view(Page page) {
        return views.computeIfAbsent(page, this::build);
    }

    private void show(Page page) {
        getSelectionModel().select(page.ordinal());
        getTabs().get(page.ordinal()).setContent(view(page));
        view(page).setShowing(true);
    }

    private View build(Page page) {
        return switch (page) {
            case CHARTS -> new overhaul.ui.charts.ChartsView(workbench);
            case EXPLORE -> new overhaul.ui.explore.ExploreView(workbench);
            case COMPARE -> new overhaul.ui.compare.CompareView(workbench);
            case SIMULATE -> new overhaul.ui.simulate.SimulateView(workbench);
            case WATCH -> new overhaul.ui.watch.WatchView(workbench);
            case UNCERTAINTY -> new overhaul.ui.uncertainty.UncertaintyView(workbench);
            case THEORY -> new overhaul.ui.theory.TheoryView(workbench);
        };
    }
}
