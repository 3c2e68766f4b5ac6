package org.relscope.internal.features.files;

import org.relscope.internal.charts.Chart;
import org.relscope.internal.core.sequence.Sequence;
import org.relscope.internal.drawing.Box;
import org.relscope.internal.drawing.Marks;
import org.relscope.internal.drawing.Palette;
import org.relscope.internal.drawing.Size;
import org.relscope.internal.drawing.Surface;
import org.relscope.internal.drawing.TextStyle;
import org.relscope.internal.drawing.Typeface;

/** The first symbols of a bitmap or a string that has no structure yet, each in a box of its own. */
record SequencePicture(Sequence sequence) implements Chart {
    private static final double MARGIN = 8;
    private static final double LINE = 24;

    @Override
    public String title() {
        return "The first " + sequence.unit() + "s as they are read";
    }

    @Override
    public void paint(Surface surface, Size size, Palette palette) {
        TextStyle style = Typeface.MONO.at(12, palette.ink()).centred();
        Box box = new Box(MARGIN, MARGIN, -2, LINE - 4);
        for (int position = 0; position < sequence.length(); position++) {
            String label = Marks.shortened(
                    surface, sequence.alphabet().label(sequence.get(position)), style, size.width() / 2);
            double width = surface.textWidth(label, style) + 8;
            boolean fits = box.right() + 2 + width <= size.width() - MARGIN;
            box = new Box(fits ? box.right() + 2 : MARGIN, fits ? box.y() : box.y() + LINE, width, box.height());
            if (box.bottom() > size.height() - MARGIN) {
                return;
            }
            surface.fill(box, 3, palette.shade());
            surface.text(label, box.centreX(), box.centreY(), style);
        }
    }
}
