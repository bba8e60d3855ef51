package dev.handset.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handset.app.App;
import dev.handset.element.Align;
import dev.handset.element.Anchor;
import dev.handset.element.Role;
import dev.handset.element.Sense;
import dev.handset.testing.Widget;
import dev.handset.ui.Box;
import dev.handset.ui.Rows;
import dev.handset.ui.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class LayoutTest extends OverlayFixture {
    static void mark(Ui ui, String name) {
        try (Box box = ui.panel(name)) {
            box.interact(Role.GROUP, name, Sense.NONE);
        }
    }

    /** A parent of 400 by 200. */
    private void inParent(Consumer<Ui> children) {
        depot.add(App.hud("Test", ui -> {
            try (Box parent = ui.width(400).height(200).panel("parent")) {
                parent.interact(Role.GROUP, "parent", Sense.NONE);
                children.accept(ui);
            }
        }));
        harness.settle();
    }

    private List<Integer> boxOf(String name) {
        Widget parent = harness.find("parent");
        Widget child = harness.find(name);
        return List.of(child.x() - parent.x(), child.y() - parent.y(), child.width(), child.height());
    }

    @Test
    void positionRunsFromTheCentreWithYUp() {
        inParent(ui -> {
            mark(ui.size(0.1f, 0.1f), "centre");
            mark(ui.at(0.5f, 0.5f).size(0.1f, 0.1f), "upper right");
        });
        assertThat(boxOf("centre")).containsExactly(180, 90, 40, 20);
        assertThat(boxOf("upper right")).containsExactly(280, 40, 40, 20);
    }

    @Test
    void aChildStaysInsideUnlessUnclamped() {
        inParent(ui -> {
            mark(ui.at(1, -1).size(0.5f, 0.5f), "kept");
            mark(ui.at(1, -1).size(0.5f, 0.5f).unclamped(), "free");
            mark(ui.size(2, 2), "shrunk");
            mark(ui.size(2, 2).unclamped(), "large");
        });
        assertThat(boxOf("kept")).containsExactly(200, 100, 200, 100);
        assertThat(boxOf("free")).containsExactly(300, 150, 200, 100);
        assertThat(boxOf("shrunk")).containsExactly(0, 0, 400, 200);
        assertThat(boxOf("large")).containsExactly(-200, -100, 800, 400);
    }

    @Test
    void anAnchorPinsThatPointOfTheChild() {
        inParent(ui -> {
            mark(ui.anchor(Anchor.TOP_RIGHT).offset(-10, -5).width(50).height(20), "corner");
            mark(ui.anchor(Anchor.TOP_LEFT).at(0, 0).width(50).height(20), "hung");
        });
        assertThat(boxOf("corner")).containsExactly(340, 5, 50, 20);
        assertThat(boxOf("hung")).containsExactly(200, 100, 50, 20);
    }

    @Test
    void aFixedAspectFitsInsideTheSizeGiven() {
        inParent(ui -> {
            mark(ui.size(1, 1).aspect(0.5f), "tall");
            mark(ui.size(1, 1).aspect(4), "wide");
            mark(ui.aspect(1), "square");
        });
        assertThat(boxOf("tall")).containsExactly(150, 0, 100, 200);
        assertThat(boxOf("wide")).containsExactly(0, 50, 400, 100);
        assertThat(boxOf("square")).containsExactly(100, 0, 200, 200);
    }

    @Test
    void weightsShareWhatSizedChildrenLeave() {
        inParent(ui -> {
            try (Box row = ui.size(1, 1).gap(10).align(Align.STRETCH).row()) {
                mark(ui.width(80), "fixed");
                mark(ui.weight(1), "one");
                try (Box column = ui.weight(2).gap(0).column()) {
                    mark(ui.height(50), "top");
                    mark(ui.weight(1), "rest");
                }
            }
        });
        assertThat(boxOf("one")).containsExactly(90, 0, 100, 200);
        assertThat(boxOf("top")).containsExactly(200, 0, 200, 50);
        assertThat(boxOf("rest")).containsExactly(200, 50, 200, 150);
    }

    @Test
    void aSpacerPushesWhatFollowsToTheEndAndABoxKnowsWhereThePointerIs() {
        float[] pointer = new float[2];
        inParent(ui -> {
            try (Box column = ui.size(1, 1).column()) {
                pointer[0] = column.pointerX();
                pointer[1] = column.pointerY();
                ui.spacer();
                mark(ui.height(20), "last");
            }
        });
        harness.hover("last");
        assertThat(boxOf("last")).containsExactly(0, 180, 400, 20);
        assertThat(pointer).containsExactly(200, 190);
    }

    @Test
    void aGridFillsRowsOfEqualCells() {
        inParent(ui -> {
            try (Box grid = ui.size(1, 1).gap(20).grid(3)) {
                for (int i = 0; i < 4; i++) mark(ui.height(30), "cell " + i);
            }
        });
        assertThat(boxOf("cell 2")).containsExactly(280, 0, 120, 30);
        assertThat(boxOf("cell 3")).containsExactly(0, 50, 120, 30);
    }

    @Test
    void textWrapsOrEndsInAnEllipsis() {
        String text = "The quick brown fox jumps over the lazy dog, and then it does so all over again";
        show(ui -> {
            ui.width(200).label(text);
            ui.width(200).paragraph(text + "!");
        });
        assertThat(harness.snapshot())
                .containsPattern("The quick brown fox [a-z ]*…\n")
                .contains("again!\n");
        assertThat(harness.find(text + "!").height())
                .isEqualTo(3 * harness.find(text).height());
    }

    @Test
    void aLongNameBreaksBetweenItsParts() {
        show(ui -> ui.width(140).paragraph("ShowAllManagedMods"));
        assertThat(harness.snapshot()).contains(" ShowAllManaged\n", " Mods\n");
    }

    @Test
    void theAuditSeesOverlappingAndEscapingText() {
        inParent(ui -> {
            ui.label("under");
            ui.label("over");
            try (Box column = ui.anchor(Anchor.TOP_LEFT).height(20).column("short")) {
                ui.label("first");
                ui.label("second");
            }
        });
        assertThat(harness.layoutFlaws())
                .anyMatch(flaw -> flaw.contains("\"over\" overlaps \"under\""))
                .anyMatch(flaw -> flaw.contains("\"second\" sticks out"));
    }

    @Test
    void aLongListDeclaresOnlyWhatIsInView() {
        List<Integer> declared = new ArrayList<>();
        show(ui -> {
            declared.clear();
            try (Rows rows = ui.height(300).gap(0).rows("list", 100_000, 30)) {
                while (rows.next()) {
                    declared.add(rows.index());
                    ui.height(30).button("Row " + rows.index());
                }
            }
        });
        assertThat(declared).hasSize(10);

        harness.scroll("Row 3", -5);
        assertThat(declared).startsWith(12).hasSize(10);

        Widget row = harness.find("Row 15");
        int barX = row.x() + row.width() - 4;
        harness.drag(barX, row.y() - 80, barX, row.y() + 900);
        assertThat(declared).endsWith(99_999).hasSizeLessThan(12);
    }

    @Test
    void draggingContentScrollsItAndClicksNothing() {
        List<Integer> clicked = new ArrayList<>();
        show(ui -> {
            try (Box list = ui.height(200).scroll("list")) {
                for (int i = 0; i < 30; i++) {
                    if (ui.button("Row " + i)) clicked.add(i);
                }
            }
        });
        setOwn("Motion", "false");
        int before = harness.find("Row 4").y();
        harness.drag("Row 3", 0, -100);
        assertThat(harness.find("Row 4").y()).isEqualTo(before - 100);
        assertThat(clicked).isEmpty();
        assertThat(harness.shows("Row 0")).isFalse();
    }
}
