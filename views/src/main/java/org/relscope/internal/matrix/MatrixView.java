package org.relscope.internal.matrix;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.layout.Link;
import org.relscope.internal.core.layout.TreeNode;
import org.relscope.internal.core.query.Axis;
import org.relscope.internal.core.query.Regions;
import org.relscope.internal.core.trace.Action;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Pen;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.picture.Focus;
import org.relscope.internal.picture.Picture;
import org.relscope.internal.picture.Playhead;
import org.relscope.internal.picture.Selection;
import org.relscope.internal.picture.View;
import org.relscope.relation.Region;

/** The relation as a zoomable matrix. */
public final class MatrixView extends View {
    private static final double LARGEST_FITTED_CELL = 44;
    private static final double LARGEST_CELL = 72;
    private static final double CLOSE_UP_CELL = 18;

    /** Padding is drawn while the padded matrix is this small, as in the papers' figures. */
    private static final long LARGEST_PADDED_SIDE = 32;

    /** A block smaller than this many pixels is worth zooming in to. */
    private static final double SMALLEST_READABLE = 8;

    /** Where cells have fewer pixels than this, the pointer takes the nearest pair within its reach. */
    private static final double SMALLEST_AIMED_CELL = 2;

    private static final double REACH = 3;

    private final Camera camera = new Camera();
    private final CellLayer cells = new CellLayer();
    private final OverviewMap overview = new OverviewMap();
    private final CopyLayer copies = new CopyLayer();
    private boolean marksCopies = true;
    private boolean fitted = true;
    private Optional<Mismatch> mismatch = Optional.empty();
    private Optional<Region> band = Optional.empty();
    private Optional<Region> only = Optional.empty();

    public MatrixView(Picture picture) {
        super(picture);
    }

    @Override
    public void paint(Surface surface) {
        Projection projection = projection();
        if (projection.plot().isEmpty()) {
            return;
        }
        Picture picture = picture();
        if (!projection.extent().equals(picture.relation().bounds())) {
            surface.fill(projection.sheet(), palette().shade());
            surface.fill(
                    projection.box(picture.relation().bounds(), 0), palette().paper());
        }
        // The costly blocks are the dense ones, where an image of the pairs would hide their shade.
        boolean costsOnTop = CellLayer.isImage(projection);
        if (!costsOnTop) {
            CostLayer.paint(surface, picture, projection);
        }
        if (picture.markup().showsVisits()) {
            new VisitLayer(surface, picture, projection).paint();
        }
        MarkLayer.paintWashes(surface, picture, projection);
        if (marksCopies) {
            copies.paint(surface, picture, projection, () -> cells.paint(surface, picture, projection));
        } else {
            cells.paint(surface, picture, projection);
        }
        if (costsOnTop) {
            CostLayer.paint(surface, picture, projection);
        }
        BorderLayer.paint(surface, picture, projection);
        Rulers rulers = rulers();
        Box sheet = rulers.uncovered(projection);
        Box frame = new Box(sheet.x(), sheet.y(), sheet.width() + 1, sheet.height() + 1);
        boolean framesCells = projection.cell() >= 2;
        if (framesCells) {
            surface.stroke(frame, 0, Pen.solid(palette().muted(), 1));
        }
        mismatch.ifPresent(pairs -> pairs.paint(surface, projection, palette()));
        MarkLayer.paint(surface, picture, projection);
        CopyArrows.paint(surface, picture, projection);
        band.ifPresent(region -> MarkLayer.outline(
                surface, projection, region, Pen.dashed(palette().ink(), 1.5), 2));
        rulers.paint(surface, projection);
        if (!framesCells) {
            // The frame lies one pixel further out, as it would otherwise hide a pair on the very edge.
            surface.stroke(frame.grown(1), 0, Pen.solid(palette().rule(), 1));
        }
        overview.paint(surface, picture, projection);
        List<Legend> legend = Legend.of(picture);
        for (int line = 0; line < legend.size(); line++) {
            legend.get(line).paint(surface, palette(), projection, bounds(), line + 1);
        }
        if (marksCopies) {
            copies.paintLegend(surface, palette(), projection, bounds());
        }
    }

    @Override
    public boolean isAnimated(Picture shown) {
        return shown.action().orElse(null) instanceof Action.Jump;
    }

    @Override
    public Size naturalSize() {
        Region extent = extent();
        double longer = (double) Math.max(extent.height(), extent.width());
        double cell = Math.min(26, 620 / longer);
        double margins = picture().relation().rowLabels().isEmpty()
                        && picture().relation().columnLabels().isEmpty()
                ? 0
                : labelRoom();
        margins += Legend.of(picture()).isEmpty() ? 0 : 70;
        return new Size(
                Math.max(160, (double) extent.width() * cell + 50 + margins),
                Math.max(90, (double) extent.height() * cell + 40 + margins));
    }

    @Override
    public double wantedWidth(double height) {
        Region extent = extent();
        Box roomy = new Box(0, 0, 2 * height, height);
        Box plot = new Rulers(picture(), roomy).plot(extent);
        double cell = Math.min(LARGEST_FITTED_CELL, plot.height() / (double) extent.height());
        // A matrix too large to be read whole is zoomed into, and then shows more for more width.
        return Math.min(
                roomy.width(),
                roomy.width() - plot.width() + (cell < SMALLEST_READABLE ? 1.2 : 1) * cell * (double) extent.width());
    }

    @Override
    public void follow() {
        picture()
                .stepNode()
                .filter(node -> node.level() > 0)
                .ifPresent(node -> bringIntoView(partWorthSeeing(node), true));
    }

    /** A copy is seen with its source. A band of rows spans the whole matrix, so only the columns asked about count. */
    private Region partWorthSeeing(TreeNode node) {
        Playhead playhead = picture().playhead().orElseThrow();
        Link link = picture().tree().link(node).orElse(null);
        if (link != null || playhead.action() instanceof Action.Jump) {
            return Regions.around(
                    node.region(),
                    link != null
                            ? link.source()
                            : requireNonNull(playhead.step().detour()).asked());
        }
        return playhead.trace()
                .queryAt(playhead.index())
                .region(picture().relation())
                .filter(asked -> picture().tree().entries(node).isPresent())
                .map(asked -> Axis.COLUMNS.slice(node.region(), asked.firstColumn(), asked.lastColumn()))
                .orElse(node.region());
    }

    @Override
    public void reveal(Focus focus, boolean closely) {
        Optional<Region> source = focus.node()
                .filter(node -> !(focus.selection() instanceof Selection.OfCell))
                .flatMap(picture().tree()::link)
                .map(Link::source);
        focus.region().ifPresent(region -> bringIntoView(Regions.around(region, source.orElse(region)), closely));
    }

    private void bringIntoView(Region wanted, boolean mayZoom) {
        Projection now = projection();
        if (only.isPresent() || !wanted.overlaps(now.extent()) || now.plot().isEmpty()) {
            return;
        }
        Region region = wanted.intersection(now.extent());
        Projection goal = new Projection(now.plot(), now.extent(), camera.goal());
        Box box = goal.whole(region);
        Box open = rulers().uncovered(goal).grown(1);
        double side = Math.max(box.width(), box.height());
        double room = Math.min(now.plot().width(), now.plot().height());
        double cell = goal.cell();
        if (mayZoom && (side < SMALLEST_READABLE || side > room)) {
            cell = Math.min(CLOSE_UP_CELL, cell * room / (side > room ? 1.3 : 3) / side);
        } else if (!box.within(open).isEmpty()
                && (side > room || box.within(open).equals(box))) {
            return;
        }
        aim(Camera.Aim.at(region, cell), false, camera::headFor);
    }

    /** A cell of the matrix, or a row or column if the point is on a ruler. */
    @Override
    public Optional<Selection> pick(double x, double y) {
        Projection projection = projection();
        Box sheet = rulers().uncovered(projection);
        Box matrix = projection.box(picture().relation().bounds(), 6);
        Region cell = cellNear(x, y);
        if (x >= matrix.right() || y >= matrix.bottom() || (x < sheet.x() && y < sheet.y()) || isOnOverview(x, y)) {
            return Optional.empty();
        }
        if (x < sheet.x() || y < sheet.y()) {
            return Optional.of(
                    x < sheet.x()
                            ? new Selection.OfLine(Axis.ROWS, cell.firstRow())
                            : new Selection.OfLine(Axis.COLUMNS, cell.firstColumn()));
        }
        Region meant = pairNear(x, y).orElse(cell);
        return Optional.of(new Selection.OfCell(meant.firstRow(), meant.firstColumn()));
    }

    /** From afar a pixel covers many cells, and the one meant is a pair if there is any close by. */
    private Optional<Region> pairNear(double x, double y) {
        Projection projection = projection();
        if (projection.cell() >= SMALLEST_AIMED_CELL) {
            return Optional.empty();
        }
        @Nullable Region[] nearest = {null};
        double[] least = {REACH};
        picture().relation().forEachIn(cellsBetween(x - REACH, y - REACH, x + REACH, y + REACH), (row, column) -> {
            double distance = Math.max(Math.abs(projection.x(column + 0.5) - x), Math.abs(projection.y(row + 0.5) - y));
            if (distance <= least[0]) {
                least[0] = distance;
                nearest[0] = Region.cell(row, column);
            }
        });
        return Optional.ofNullable(nearest[0]);
    }

    /** The cells of the matrix in the rectangle that two points span. */
    public Region cellsBetween(double x1, double y1, double x2, double y2) {
        Region first = cellNear(Math.min(x1, x2), Math.min(y1, y2));
        Region last = cellNear(Math.max(x1, x2), Math.max(y1, y2));
        return new Region(first.firstRow(), last.lastRow(), first.firstColumn(), last.lastColumn());
    }

    /** Shows the rectangle that is being dragged, or none. */
    public void showBand(Optional<Region> region) {
        band = region;
    }

    /** For a figure: shows these cells, whole, and no others. */
    public void showOnly(Region cells) {
        only = Optional.of(cells);
    }

    /** Empty while the whole matrix is in view. */
    public Optional<Region> cellsInView() {
        return Optional.of(projection().visible(picture().relation().bounds())).filter(cells -> !fitted);
    }

    public void markMismatch(Optional<Mismatch> pairs) {
        mismatch = pairs;
    }

    @Override
    public List<Double> viewpoint() {
        return fitted
                ? List.of()
                : List.of(
                        camera.goal().row(),
                        camera.goal().column(),
                        camera.goal().cell());
    }

    @Override
    public void returnTo(List<Double> viewpoint) {
        if (viewpoint.size() == 3) {
            jumpTo(new Camera.Aim(viewpoint.get(0), viewpoint.get(1), Math.min(LARGEST_CELL, viewpoint.get(2))));
        }
    }

    public void markCopies(boolean wanted) {
        marksCopies = wanted;
    }

    /** Whether single cells are large enough to be aimed at. */
    public boolean showsCells() {
        return projection().cell() >= 4;
    }

    @Override
    public Optional<Box> boxOf(Selection selection) {
        Projection projection = projection();
        Box sheet = rulers().uncovered(projection);
        if (selection instanceof Selection.OfLine line) {
            Box box = projection.box(line.axis().line(picture().relation(), line.index()), 1);
            return Optional.of(
                    line.axis() == Axis.ROWS
                            ? new Box(sheet.x() - 12, box.y(), 10, box.height())
                            : new Box(box.x(), sheet.y() - 12, box.width(), 10));
        }
        return selection instanceof Selection.OfCell cell
                ? Optional.of(projection.whole(cell.region()).within(sheet)).filter(box -> !box.isEmpty())
                : Optional.empty();
    }

    @Override
    public void scroll(double x, double y, double dx, double dy) {
        Camera.Aim now = projection().aim();
        jumpTo(new Camera.Aim(now.row() - dy / now.cell(), now.column() - dx / now.cell(), now.cell()));
    }

    /** Keeps under the point what {@link #pick} finds there, so that zooming in on a speck leads to its pair. */
    @Override
    public void zoom(double factor, double x, double y) {
        Projection now = projection();
        double cell = Math.min(LARGEST_CELL, now.cell() * factor);
        Camera.Aim kept = pairNear(x, y)
                .map(pair -> Camera.Aim.at(pair, cell))
                .orElseGet(() -> new Camera.Aim(now.rowAt(y), now.columnAt(x), cell));
        jumpTo(new Camera.Aim(
                kept.row() - (y - now.plot().centreY()) / cell,
                kept.column() - (x - now.plot().centreX()) / cell,
                cell));
    }

    @Override
    public void fit() {
        fitted = true;
        camera.headFor(wholeMatrix());
    }

    @Override
    public boolean press(double x, double y) {
        boolean taken = isOnOverview(x, y);
        if (taken) {
            drag(x, y);
        }
        return taken;
    }

    @Override
    public void drag(double x, double y) {
        Projection now = projection();
        OverviewMap.projection(now).ifPresent(map -> jumpTo(new Camera.Aim(map.rowAt(y), map.columnAt(x), now.cell())));
    }

    @Override
    public boolean advance(double seconds) {
        return camera.advance(seconds);
    }

    private boolean isOnOverview(double x, double y) {
        return OverviewMap.projection(projection())
                .filter(map -> map.plot().contains(x, y))
                .isPresent();
    }

    private Region cellNear(double x, double y) {
        return projection().nearestCell(x, y, picture().relation().bounds());
    }

    /** For the wheel, a drag and a saved viewpoint, which may keep the margins. */
    private void jumpTo(Camera.Aim wanted) {
        aim(wanted, true, camera::jumpTo);
    }

    /**
     * Moves the camera, but never further out than the whole matrix, nor past an edge.
     *
     * @param keepsMargins whether an edge may stay as far inside the plot as it is when the whole matrix shows. Closing
     *     that gap would pull the cells from under the pointer.
     */
    private void aim(Camera.Aim wanted, boolean keepsMargins, Consumer<Camera.Aim> move) {
        Camera.Aim whole = wholeMatrix();
        Region extent = extent();
        Box plot = rulers().plot(extent);
        double cell = Math.max(whole.cell(), wanted.cell());
        // Long labels appear over the plot only when zoomed in, so the first cells must be able to clear them.
        Box open = rulers().uncovered(new Projection(plot, extent, Camera.Aim.at(extent, cell)));
        Box covered = keepsMargins ? open.within(new Projection(plot, extent, whole).whole(extent)) : open;
        fitted = cell == whole.cell();
        move.accept(
                fitted
                        ? whole
                        : new Camera.Aim(
                                confined(
                                        wanted.row(),
                                        (plot.centreY() - covered.y()) / cell,
                                        2 * whole.row() - (covered.bottom() - plot.centreY()) / cell),
                                confined(
                                        wanted.column(),
                                        (plot.centreX() - covered.x()) / cell,
                                        2 * whole.column() - (covered.right() - plot.centreX()) / cell),
                                cell));
    }

    private static double confined(double centre, double least, double most) {
        return Math.max(least, Math.min(most, centre));
    }

    private Camera.Aim wholeMatrix() {
        Region extent = extent();
        Box plot = rulers().plot(extent);
        double cell = Math.min(
                LARGEST_FITTED_CELL,
                Math.min(
                        Math.max(1, plot.width()) / (double) extent.width(),
                        Math.max(1, plot.height()) / (double) extent.height()));
        return Camera.Aim.at(extent, cell >= 4 ? Math.floor(cell) : cell);
    }

    private Projection projection() {
        if (fitted && !camera.goal().equals(wholeMatrix())) {
            camera.jumpTo(wholeMatrix());
        }
        return new Projection(rulers().plot(extent()), extent(), camera.now());
    }

    /** The room that an exported matrix leaves for its labels. */
    private double labelRoom() {
        return Math.max(40, rulers().widestLabel());
    }

    private Rulers rulers() {
        return new Rulers(picture(), bounds());
    }

    private Region extent() {
        Region padded = picture().tree().root().region();
        return only.orElse(
                Math.max(padded.height(), padded.width()) <= LARGEST_PADDED_SIDE
                        ? padded
                        : picture().relation().bounds());
    }
}
