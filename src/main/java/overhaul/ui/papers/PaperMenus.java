package overhaul.ui.papers;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import overhaul.papers.Paper;
import overhaul.papers.Replay;
import overhaul.ui.state.Controls;
import overhaul.ui.state.Workbench;

/** The papers' tables and figures in the Examples menu. */
public final class PaperMenus {
    private PaperMenus() {}

    /** A submenu for each paper. */
    public static List<MenuItem> items(Workbench workbench) {
        List<MenuItem> menus = new ArrayList<>();
        for (Paper paper : Paper.all()) {
            Menu menu = new Menu("Replay " + paper.authors());
            for (Replay replay : paper.replays()) {
                menu.getItems()
                        .add(Controls.item(
                                replay.label(),
                                () -> workbench
                                        .jobs()
                                        .run(
                                                "Replaying",
                                                job -> replay.exhibit().get(),
                                                exhibit ->
                                                        new ReplayWindow(workbench, paper, replay, exhibit).show())));
            }
            menus.add(menu);
        }
        return menus;
    }
}
