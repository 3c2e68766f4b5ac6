package org.relscope.internal.parts.controls;

import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/**
 * Ctrl or Cmd with a symbol, wherever a keyboard has it. Spanish and German ones have a key for + and reach = with Shift;
 * American ones do the opposite, and Swiss and Turkish ones have both above digits.
 */
public final class SymbolKey extends KeyCombination {
    public static final SymbolKey PLUS = new SymbolKey("+=", KeyCode.PLUS, KeyCode.EQUALS, KeyCode.ADD);
    public static final SymbolKey MINUS = new SymbolKey("-", KeyCode.MINUS, KeyCode.SUBTRACT);
    public static final SymbolKey PERIOD = new SymbolKey(".", KeyCode.PERIOD);
    public static final SymbolKey COMMA = new SymbolKey(",", KeyCode.COMMA);

    private final String symbols;
    private final Set<KeyCode> keys;

    /** The first symbol is the one that menus show. */
    private SymbolKey(String symbols, KeyCode... keys) {
        super(SHORTCUT_DOWN, SHIFT_ANY);
        this.symbols = symbols;
        this.keys = Set.of(keys);
    }

    @Override
    public boolean match(KeyEvent event) {
        boolean typesSymbol = event.getText().length() == 1 && symbols.contains(event.getText());
        return super.match(event) && (typesSymbol || keys.contains(event.getCode()));
    }

    @Override
    public String getDisplayText() {
        return KeyCombination.valueOf("Shortcut+A").getDisplayText().replaceFirst("A$", symbols.substring(0, 1));
    }

    @Override
    public String getName() {
        return "Shortcut+'" + symbols.charAt(0) + "'";
    }

    /** The superclass compares the modifiers alone, and a scene keeps its shortcuts in a map. */
    @Override
    public boolean equals(Object other) {
        return other instanceof SymbolKey key && symbols.equals(key.symbols);
    }

    @Override
    public int hashCode() {
        return symbols.hashCode();
    }
}
