package org.relscope.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relscope.internal.core.layout.Numbering;
import org.relscope.internal.core.query.Query;
import org.relscope.internal.core.query.QueryParser;
import org.relscope.internal.core.structure.Contents;
import org.relscope.internal.core.structure.Instance;
import org.relscope.internal.core.structure.StructureSpec;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.debug.dumpfile.BrokenDumpException;
import org.relscope.internal.document.Document.Change;
import org.relscope.internal.document.Version.Origin;
import org.relscope.internal.document.jobs.Notices;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.Identified;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.rdf.RdfReader;
import org.relscope.internal.rdf.StoreKind;
import org.relscope.internal.rdf.TripleStore;
import org.relscope.internal.read.Reading;
import org.relscope.internal.read.io.Input;

/** The slow part of opening: makes the version that follows the open one. It runs off the UI thread. */
record Loader(Notices notices, DocumentHost host, Version open, OpenOptions options, Progress progress) {
    /** RDF stays with the predicate and the kind of store that are open, if it is the same file. */
    Change read(Identified file, Optional<Origin> origin, boolean isReload) {
        Input input = file.input();
        Format format = file.format();
        if (format.isRdf()) {
            Optional<RdfGraph> earlier = open.graph().filter(graph -> isReload);
            StoreKind kind = earlier.map(graph -> graph.store().kind()).orElse(StoreKind.STATIC);
            Map<String, String> settings =
                    earlier.map(graph -> graph.store().spec().settings()).orElse(Map.of());
            TripleStore store = RdfReader.read(input, format, kind, progress).as(kind, settings, progress);
            RdfGraph graph = RdfGraph.of(input.name(), store, earlier.map(RdfGraph::predicate), progress);
            Version first = graph.after(open, store, options.spec().orElse(store.spec()), progress);
            return new Change(first.with(Version.Lineage.fresh()).savedAs(first.name(), origin), options.then());
        }
        try {
            return load(file.read(), origin);
        } catch (BrokenDumpException broken) {
            return new Change(load(broken.partial(), origin).next(), () -> {
                notices.report(broken);
                host.showBrokenDump(input);
            });
        }
    }

    /** A query that does not fit is reported, and the relation opens without it. */
    Change load(Reading reading, Optional<Origin> origin) {
        String name = reading.name();
        Optional<Workspace> workspace = Workspace.in(reading);
        Optional<Query> replay = workspace
                .flatMap(Workspace::query)
                .filter(saved -> options.query().isEmpty());
        Contents contents = workspace
                .map(replay.isPresent() ? Workspace::contents : Workspace::edited)
                .orElseGet(() -> Contents.of(reading.relation()));
        StructureSpec chosen = options.spec().or(reading::spec).orElseGet(() -> open.specFor(contents.relation()));
        StructureSpec spec = options.followsPaper() ? chosen.followingPaper(true) : chosen;
        Version next = Version.of(name, Instance.build(contents, spec, progress), progress)
                .savedAs(name, origin)
                .with(workspace.flatMap(file -> RdfGraph.of(name, file, progress)));
        List<Runnable> then = new ArrayList<>();
        workspace.ifPresent(file -> then.add(() -> host.restoreView(file.view())));
        if (!reading.notes().isEmpty()) {
            then.add(() -> notices.tell(name + ": " + OptionWords.inMenu(String.join("; ", reading.notes())) + "."));
        }
        if (options.spec().or(reading::spec).isEmpty()) {
            open.whyReplacedIn(next).ifPresent(why -> then.add(() -> notices.add(why, List.of())));
        }
        try {
            if (replay.isPresent()) {
                Cue cue = new Cue(workspace.orElseThrow().step(), false);
                next = next.running(replay.get(), cue, progress).savedAs(name, origin);
            } else if (!options.query().orElse("").isEmpty()) {
                Query query = QueryParser.parse(
                        options.query().orElseThrow(),
                        next.relation(),
                        options.followsPaper() ? next.instance().numbering() : Numbering.FROM_ZERO);
                next = next.running(query, new Cue(options.step(), false), progress);
            }
        } catch (InputException refusal) {
            then.add(() -> notices.report(refusal));
        }
        then.add(options.then());
        return new Change(next, () -> then.forEach(Runnable::run));
    }
}
