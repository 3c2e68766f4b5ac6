package org.relscope.internal.parts.controls;

import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** A pane with a header, which holds its title or its tabs, and its buttons. */
public final class Panel extends BorderPane {
    private final HBox titles = new HBox();
    private final HBox tools = new HBox();
    private final ToggleGroup tabs = new ToggleGroup();

    public Panel(String title, Node page, Node... buttons) {
        this();
        addPage(title, page);
        addTools(buttons);
    }

    public Panel() {
        HBox header = new HBox(titles, Nodes.spacer(), tools);
        header.getStyleClass().add("panel-header");
        titles.setAlignment(Pos.CENTER_LEFT);
        tools.setAlignment(Pos.CENTER_RIGHT);
        setTop(header);
        setMinSize(120, 90);
        getStyleClass().add("panel");
    }

    /** Adds a page. With more than one, the titles become tabs. */
    public void addPage(String title, Node page) {
        ToggleButton tab = new ToggleButton(title);
        tab.getStyleClass().add("panel-tab");
        tab.setMnemonicParsing(false);
        tab.setUserData(page);
        tab.setToggleGroup(tabs);
        tab.setOnAction(event -> showPage(page));
        titles.getChildren().add(tab);
        boolean several = titles.getChildren().size() > 1;
        titles.pseudoClassStateChanged(PseudoClass.getPseudoClass("tabs"), several);
        titles.getChildren().forEach(each -> each.setFocusTraversable(several));
        titles.setMinWidth(several ? USE_PREF_SIZE : USE_COMPUTED_SIZE);
        if (!several) {
            showPage(page);
        }
    }

    public void showPage(Node page) {
        tabs.getToggles().stream().filter(tab -> tab.getUserData().equals(page)).forEach(tabs::selectToggle);
        setCenter(page);
    }

    /** Leaves one page, under a title that may have changed. */
    public void showOnly(String title, Node page) {
        if (titles.getChildren().size() == 1 && page.equals(getCenter())) {
            ((ToggleButton) titles.getChildren().get(0)).setText(title);
        } else {
            clearPages();
            addPage(title, page);
        }
    }

    public void clearPages() {
        tabs.getToggles().clear();
        titles.getChildren().clear();
    }

    public void addTools(Node... nodes) {
        tools.getChildren().addAll(nodes);
    }
}
