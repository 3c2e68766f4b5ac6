package org.relscope.internal.host;

/** Where {@code java -jar} starts. It is compiled for Java 8, so that a Java that is too old can still say so. */
public final class JarMain {
    private static final int OLDEST_JAVA = 17;

    private JarMain() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        // Java 8 calls itself 1.8.
        String version = System.getProperty("java.specification.version").replaceFirst("^1\\.", "");
        if (Integer.parseInt(version) < OLDEST_JAVA) {
            String sentence = "Relscope needs Java " + OLDEST_JAVA + " or later, and this is Java " + version
                    + "; install a newer Java, or use Relscope's installer, which needs none.";
            System.err.println(sentence);
            Alert.showIfNoTerminal(sentence);
            System.exit(2);
        }
        Class.forName("org.relscope.Main").getMethod("main", String[].class).invoke(null, (Object) args);
    }
}
