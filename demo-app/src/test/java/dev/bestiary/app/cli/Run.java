package dev.bestiary.app.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    /** Splits a command at its spaces, and then puts a folder in the place of {@code DIR}. */
    static Run of(String command, Path folder) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Arrays.stream(command.split(" "))
                .map(argument -> argument.replace("DIR", folder.toString()))
                .toArray(String[]::new);
        int status = Bestiary.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
        return new Run(status, out.toString(), err.toString());
    }
}
