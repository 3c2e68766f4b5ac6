package org.relscope.internal.shell;

import static javafx.scene.input.KeyCombination.SHIFT_DOWN;
import static javafx.scene.input.KeyCombination.SHORTCUT_DOWN;

import java.util.Map;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.document.Document;
import org.relscope.internal.document.DocumentHost;
import org.relscope.internal.document.OpenOptions;
import org.relscope.internal.document.Opener;
import org.relscope.internal.document.Preferences;
import org.relscope.internal.document.Recovery;
import org.relscope.internal.document.Saver;
import org.relscope.internal.document.Version;
import org.relscope.internal.features.beside.BesideActions;
import org.relscope.internal.features.check.CheckActions;
import org.relscope.internal.features.combine.CombineWindow;
import org.relscope.internal.features.compare.CompareWindow;
import org.relscope.internal.features.explore.BreakpointPicker;
import org.relscope.internal.features.explore.ExploreActions;
import org.relscope.internal.features.explore.Panes;
import org.relscope.internal.features.explore.Tool;
import org.relscope.internal.features.explore.ViewSettings;
import org.relscope.internal.features.export.ExportActions;
import org.relscope.internal.features.files.FileActions;
import org.relscope.internal.features.files.NewRelationActions;
import org.relscope.internal.features.learn.LearnActions;
import org.relscope.internal.features.practice.PracticeWindow;
import org.relscope.internal.features.query.QueryActions;
import org.relscope.internal.features.rdf.RdfActions;
import org.relscope.internal.features.tester.TesterWindow;
import org.relscope.internal.features.walk.WalkWindow;
import org.relscope.internal.files.samples.Source;
import org.relscope.internal.parts.controls.UserAction;
import org.relscope.internal.parts.player.PlayerActions;
import org.relscope.internal.parts.player.Workbench;
import org.relscope.internal.parts.windows.Dialogs;
import org.relscope.internal.parts.windows.Presenter;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.teach.lesson.Page;

/** Makes the features, and gives each what it needs of the others. */
final class Features implements DocumentHost {
    final Panes panes;
    final Opener opener;
    final Recovery recovery;
    final PlayerActions steps;
    final Presenter presenter;
    final ExploreActions explore;
    final QueryActions query;
    final FileActions files;
    final NewRelationActions creation;
    final CheckActions check;
    final RdfActions rdf;
    final BesideActions beside;
    final LearnActions learn;
    final UserAction practise;
    final UserAction test;
    final UserAction walk;
    final UserAction export;
    final UserAction combine;
    final UserAction compare;

    private final Workbench workbench;
    private final Dialogs dialogs;
    private final Preferences preferences;
    private final ExportActions exporter;
    private final ViewSettings view;

    Features(Workbench workbench, Dialogs dialogs, Preferences preferences) {
        this.workbench = workbench;
        this.dialogs = dialogs;
        this.preferences = preferences;
        Document document = workbench.document();
        panes = new Panes(workbench, dialogs.theme());
        view = new ViewSettings(workbench, panes);
        opener = new Opener(document, preferences, this);
        recovery = new Recovery(document, opener, preferences, this);
        steps = new PlayerActions(workbench.player());
        presenter = new Presenter(dialogs.owner(), dialogs.theme(), panes.enlargedProperty(), panes::enlarge);
        presenter
                .showsSequenceProperty()
                .bind(document.versionProperty().map(open -> open.sequence().isPresent()));
        presenter.isOff().subscribe((before, off) -> {
            panes.showRightColumn(off);
            panes.takeFocus();
        });
        explore = new ExploreActions(workbench, panes, new BreakpointPicker(workbench, panes::picture));
        query = new QueryActions(workbench, dialogs, panes::takeFocus);
        files = new FileActions(
                new Saver(document, this),
                opener,
                dialogs,
                (source, preview) -> open(source, OpenOptions.NONE, preview));
        creation = new NewRelationActions(
                document, opener, dialogs, () -> panes.toolProperty().set(Tool.PENCIL));
        panes.addSequenceTool(creation.retyping().button());
        check = new CheckActions(workbench, opener, dialogs);
        exporter = new ExportActions(dialogs, document);
        test = new UserAction("test", "Test a program…", this::test).key(KeyCode.J, SHORTCUT_DOWN, SHIFT_DOWN);
        walk = new UserAction(
                        "walk",
                        "Follow a program's log…",
                        () -> WalkWindow.open(document, Optional.empty(), dialogs, exporter))
                .key(KeyCode.L, SHORTCUT_DOWN, SHIFT_DOWN)
                .enabledWhen(document.versionProperty()
                        .map(open -> open.spec().type().notation().isPresent()));

        export = exporter.action(workbench, panes.enlargedProperty()::get, panes::cellsInView);
        rdf = new RdfActions(document, dialogs, exporter);
        beside = new BesideActions(workbench, dialogs, exporter, files::save);
        learn = new LearnActions(workbench, opener, preferences, dialogs, this::arrangeFor);
        practise = new UserAction(
                        "practise", "Practise…", () -> PracticeWindow.open(document, preferences, dialogs, exporter))
                .key(KeyCode.Y, SHORTCUT_DOWN, SHIFT_DOWN);
        combine = new UserAction("combine", "Combine with a second relation…", () -> combine(Optional.empty()))
                .key(KeyCode.U, SHORTCUT_DOWN)
                .enabledWhen(workbench.holdsAnyRelation());
        compare = new UserAction(
                        "compare",
                        "Compare and experiment…",
                        () -> CompareWindow.open(document, Optional.empty(), dialogs))
                .key(KeyCode.R, SHORTCUT_DOWN);
    }

    /** Opens a relation or a lesson. */
    void open(Source source, OpenOptions options, Opener.Preview preview) {
        // A button that was pressed would keep Space, Home and End from the player.
        panes.takeFocus();
        if (!learn.opens(source)) {
            opener.open(source, options, preview);
        }
    }

    @Override
    public void askAboutEdits(Version atStake, Runnable goOn) {
        files.askAboutEdits(atStake, goOn);
    }

    @Override
    public void askAboutChangedFile(Saver.Conflict conflict) {
        files.askAboutChangedFile(conflict);
    }

    @Override
    public void preview(Opener.Import request) {
        files.preview(request);
    }

    @Override
    public void showBrokenDump(Input dump) {
        check.decodeAlone(dump);
    }

    @Override
    public int step() {
        return workbench.player().index();
    }

    @Override
    public Map<String, String> viewSettings() {
        Map<String, String> settings = view.capture();
        settings.putAll(beside.capture());
        return settings;
    }

    @Override
    public void restoreView(Map<String, String> settings) {
        view.restore(settings);
        beside.restore(settings);
    }

    /** Returns the side window that a lesson's page takes place in, if it has one. */
    private Optional<Stage> arrangeFor(Page page) {
        panes.arrange(page.view(), page.shading());
        panes.takeFocus();
        return page.aside().map(this::open);
    }

    private Stage open(Page.Aside aside) {
        if (aside instanceof Page.Combine page) {
            return combine(Optional.of(page));
        }
        if (aside instanceof Page.Beside page) {
            return beside.open(page.spec());
        }
        if (aside instanceof Page.Join page) {
            return rdf.show(page);
        }
        if (aside instanceof Page.Compare page) {
            return CompareWindow.open(workbench.document(), page.experiment(), dialogs);
        }
        if (aside instanceof Page.Dump page) {
            return check.compare(page.text());
        }
        if (aside instanceof Page.Log page) {
            return WalkWindow.open(workbench.document(), Optional.of(page.text()), dialogs, exporter);
        }
        return aside instanceof Page.Tester ? test() : query.showReductions();
    }

    private Stage test() {
        return TesterWindow.open(workbench.document(), preferences, dialogs, new TesterWindow.Handover() {
            @Override
            public void explore(Reading workspace) {
                opener.open(progress -> workspace, OpenOptions.NONE);
            }

            @Override
            public void followLog(Version subject, Query asked, String log) {
                WalkWindow.open(workbench.document(), subject, asked, log, dialogs, exporter);
            }
        });
    }

    private Stage combine(Optional<Page.Combine> page) {
        return CombineWindow.open(workbench.document(), page, dialogs, exporter);
    }
}
