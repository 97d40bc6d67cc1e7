package org.reweigh;

import org.reweigh.cli.Cli;
import org.reweigh.cli.Terminal;
import org.reweigh.ui.Desktop;

/**
 * Starts a command, or the window. It doesn't extend JavaFX's {@code Application}, so that it runs from the class path
 * and a command never loads JavaFX.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(Cli.run(args, Terminal.system(), workspace -> Desktop.show(workspace)));
    }
}
