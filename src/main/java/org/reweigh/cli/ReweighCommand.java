package org.reweigh.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.desktop.ProductVersion;
import org.reweigh.app.error.CrashReporter;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.app.review.WarningImpact;
import org.reweigh.cli.output.ReviewSummaryPrinter;
import org.reweigh.cli.output.Terminal;
import org.reweigh.cli.output.TerminalProgressBar;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.SpellingSuggestions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The {@code reweigh} command. Without a subcommand it opens the window. */
@Command(
        name = "reweigh",
        customSynopsis = {
            "reweigh [WORKSPACE]               open the window",
            "       reweigh COMMAND WORKSPACE ...     run a command, with no display"
        },
        description = "%nReconstitutes stock indexes: screens, selection, capping, pro-forma weights and history.%n",
        commandListHeading = "%nCommands:%n",
        footer = {
            "%nTry:",
            "  reweigh sample-workspaces/community-banks",
            "  reweigh review sample-workspaces/regional-banks --out out",
            "  reweigh review --help",
            "%nExit status: 0 done; 1 no result, a refusal, or a failed verify; 2 a wrong call."
        })
public final class ReweighCommand implements Callable<Integer> {
    static final int DONE = 0;
    static final int NO_RESULT = 1;
    static final int WRONG_CALL = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            NewCommand.class,
            ImportCommand.class,
            ImportsCommand.class,
            ValidateCommand.class,
            SetCommand.class,
            ActionCommand.class,
            DefineCommand.class,
            FixCommand.class,
            EditsCommand.class,
            CalendarCommand.class,
            ReviewCommand.class,
            OddsCommand.class,
            HistoryCommand.class,
            IntradayCommand.class,
            ExplainCommand.class,
            CompareCommand.class,
            DecideCommand.class,
            ChangeCommand.class,
            VoteCommand.class,
            CommentCommand.class,
            ApproveCommand.class,
            VerifyCommand.class,
            MethodologyCommand.class,
            CompletionCommand.class);

    /** Shows the window until it is closed. */
    @FunctionalInterface
    public interface Window {
        /** Returns an explanation if the window can't be shown. */
        Optional<String> show(@Nullable Path workspace);
    }

    final Terminal terminal;
    private final Window window;

    @Parameters(
            arity = "0..1",
            paramLabel = "WORKSPACE",
            description = "A folder with workspace.json, universe.csv and prices.csv.")
    @Nullable
    Path workspace;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 99,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            order = 98,
            description = "Show the version.")
    boolean version;

    private ReweighCommand(Terminal terminal, Window window) {
        this.terminal = terminal;
        this.window = window;
    }

    /** Runs a command line, and returns its exit status. */
    public static int run(String[] args, Terminal terminal, Window window) {
        // Picocli would load a converter for each of these types, and no option needs them.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandLine line = withCommands(new CommandLine(new ReweighCommand(terminal, window)), args)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setUsageHelpWidth(100)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        terminal.colours() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .registerConverter(LocalDate.class, ReweighCommand::date)
                .setParameterExceptionHandler((wrong, given) -> reportUsageError(wrong, given, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, terminal));
        try {
            return line.execute(WindowsArguments.restore(args));
        } catch (InvalidRequestException | Error failure) {
            return failed(failure, terminal);
        } finally {
            terminal.out().flush();
        }
    }

    /**
     * Reading every command's annotations takes a tenth of a second, so only the named workspace command is registered.
     */
    private static CommandLine withCommands(CommandLine line, String[] args) {
        for (Class<?> command : COMMANDS) {
            if (args.length > 0
                    && AbstractFolderCommand.class.isAssignableFrom(command)
                    && command.getSimpleName().toLowerCase(Locale.ROOT).equals(args[0] + "command")) {
                return line.addSubcommand(command);
            }
        }
        COMMANDS.forEach(line::addSubcommand);
        return line;
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException("'" + text + "' isn't a real date, written like 2025-05-30");
        }
    }

    private static int reportUsageError(ParameterException wrong, String[] args, Terminal terminal) {
        CommandLine command = wrong.getCommandLine();
        Optional<String> meant = command.getParent() == null && args.length > 0
                ? SpellingSuggestions.nearest(args[0], command.getSubcommands().keySet())
                : Optional.empty();
        terminal.error(meant.map(name -> "There is no command " + args[0] + ". Did you mean " + name + "?")
                .orElse(String.valueOf(wrong.getMessage())));
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
        terminal.err().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        return WRONG_CALL;
    }

    private static int failed(Throwable failure, Terminal terminal) {
        if (failure instanceof InvalidRequestException wrong) {
            terminal.error(String.valueOf(wrong.getMessage()));
            return WRONG_CALL;
        }
        if (failure instanceof ProblemException refusal) {
            terminal.problems(refusal.problems());
        } else {
            terminal.error(CrashReporter.describe(failure));
        }
        return NO_RESULT;
    }

    @Override
    public Integer call() {
        if (version) {
            terminal.line("Reweigh " + ProductVersion.version());
            return DONE;
        }
        Path folder = workspace;
        if (folder != null && !Files.exists(folder)) {
            throw new InvalidRequestException("There is no folder or command " + folder + ". See reweigh --help.");
        }
        Optional<String> obstacle = window.show(folder);
        if (obstacle.isEmpty()) {
            return DONE;
        }
        terminal.err().println(obstacle.get());
        if (folder == null) {
            terminal.err().println("The commands need no window: see reweigh --help.");
            return NO_RESULT;
        }
        terminal.err()
                .println("Here is the workspace's next review instead. See reweigh --help for the other commands.");
        Workbench workbench = work(progress -> Workbench.open(folder, progress));
        List<WarningImpact> impacts = new ArrayList<>();
        for (IndexDefinition index : workbench.indexes()) {
            terminal.line("");
            ReviewWithHistory reviewed = work(progress -> workbench.review(index, null, null, progress));
            new ReviewSummaryPrinter(terminal, reviewed)
                    .print(workbench.origin(reviewed).describeStatus(reviewed.review()));
            terminal.problems(reviewed.warnings());
            impacts.add(WarningImpact.on(reviewed.proForma()));
        }
        terminal.problems(WarningImpact.rank(workbench.dataWarnings(), impacts));
        return DONE;
    }

    /** Runs a job with a progress bar. */
    <T> T work(Function<ProgressListener, T> job) {
        try (TerminalProgressBar bar = new TerminalProgressBar(terminal, System::currentTimeMillis)) {
            return job.apply(bar);
        }
    }
}
