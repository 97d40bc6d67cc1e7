package org.reweigh;

import org.reweigh.cli.ReweighCommand;
import org.reweigh.cli.output.Terminal;
import org.reweigh.ui.WindowLauncher;

/**
 * Starts a command, or the window. It doesn't extend JavaFX's {@code Application}, so that it runs from the class path
 * and a command never loads JavaFX.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(ReweighCommand.run(args, Terminal.system(), workspace -> WindowLauncher.show(workspace)));
    }
}
