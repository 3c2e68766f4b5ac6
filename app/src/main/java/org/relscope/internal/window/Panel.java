package org.relscope.internal.window;

import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** A pane with a header, which holds its title or its tabs, and its buttons. */
final class Panel extends BorderPane {
    private final HBox titles = new HBox();
    private final HBox tools = new HBox();
    private final ToggleGroup tabs = new ToggleGroup();

    Panel() {
        HBox header = new HBox(titles, Nodes.spacer(), tools);
        header.getStyleClass().add("panel-header");
        titles.setAlignment(Pos.CENTER_LEFT);
        tools.setAlignment(Pos.CENTER_RIGHT);
        setTop(header);
        setMinSize(120, 90);
        getStyleClass().add("panel");
    }

    /** Adds a page. With more than one, the titles become tabs. */
    void addPage(String title, Node page) {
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
        if (!several) {
            showPage(page);
        }
    }

    void showPage(Node page) {
        tabs.getToggles().stream().filter(tab -> tab.getUserData().equals(page)).forEach(tabs::selectToggle);
        setCenter(page);
    }

    void clearPages() {
        tabs.getToggles().clear();
        titles.getChildren().clear();
    }

    void addTools(Node... nodes) {
        tools.getChildren().addAll(nodes);
    }
}
