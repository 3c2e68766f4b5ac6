package org.relscope.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** Runs a command as the launcher does, and keeps what it prints. */
record Console(int status, String out, String err) {
    static Console run(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Commands.run(args, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
        return new Console(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Of a command that must succeed and have nothing to remark. */
    static String output(String... args) {
        Console result = run("", args);
        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
        return result.out();
    }
}
