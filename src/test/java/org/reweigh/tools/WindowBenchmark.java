package org.reweigh.tools;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.shell.ShellViewModel;

/** Measures the window on a workspace. {@code pauses WORKSPACE} gives the longest time for which the JavaFX thread doesn't
 * answer at each thing that a user does, and after a slash the processor time that it used meanwhile. {@code heap WORKSPACE}
 * gives the heap after each of twenty opens and closes. */
public final class WindowBenchmark {
    private static final int ROUNDS = 20;

    private final WindowDriver driver = new WindowDriver(1440, 860);
    private final ShellViewModel shell = driver.shell;
    private final AtomicLong longest = new AtomicLong();
    private final AtomicLong busiest = new AtomicLong();

    public static void main(String[] args) throws InterruptedException {
        WindowBenchmark benchmark = new WindowBenchmark();
        if (args[0].equals("heap")) {
            benchmark.heap(Path.of(args[1]));
        } else {
            benchmark.pauses(Path.of(args[1]));
        }
        System.exit(0);
    }

    private void pauses(Path workspace) throws InterruptedException {
        Executors.newSingleThreadScheduledExecutor()
                .scheduleWithFixedDelay(
                        () -> {
                            long asked = System.nanoTime();
                            long used = driver.threadNanos();
                            longest.accumulateAndGet(WindowDriver.ask(System::nanoTime) - asked, Math::max);
                            busiest.accumulateAndGet(driver.threadNanos() - used, Math::max);
                        },
                        0,
                        2,
                        TimeUnit.MILLISECONDS);
        System.out.println("Longest pause, ms: starting " + pause(2, () -> {}));
        System.out.println("opening " + pause(1, () -> shell.session().open(workspace)));
        for (DropDownChoices.Item index :
                WindowDriver.ask(() -> shell.topBar().indexes().getValue().items())) {
            System.out.println(
                    index + ": choosing it " + pause(1, () -> shell.topBar().chooseIndex(index)));
            for (PageId page : PageId.values()) {
                System.out.printf(
                        Locale.ROOT,
                        "  %-10s show %7s  step %7s  scroll %7s  select %7s%n",
                        page.label(),
                        pause(1, () -> shell.goTo(page)),
                        pause(3, () -> shell.step(page == PageId.HISTORY ? -1 : 1)),
                        pause(2, this::scroll),
                        pause(1, this::select));
            }
        }
    }

    private String pause(int times, Runnable action) throws InterruptedException {
        longest.set(0);
        busiest.set(0);
        for (int i = 0; i < times; i++) {
            driver.act(action);
        }
        return longest.get() / 1_000_000 + "/" + busiest.get() / 1_000_000;
    }

    /** The Rule book page has none. */
    private Optional<TableView<?>> table() {
        return driver.stage.getScene().getRoot().lookupAll(".table-view").stream()
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .findFirst()
                .map(node -> (TableView<?>) node);
    }

    private void scroll() {
        table().ifPresent(table -> table.scrollTo(
                ThreadLocalRandom.current().nextInt(table.getItems().size() + 1)));
    }

    private void select() {
        table().ifPresent(table ->
                table.getSelectionModel().clearAndSelect(table.getItems().size() / 2));
    }

    private void heap(Path workspace) throws InterruptedException {
        for (int round = 1; round <= ROUNDS; round++) {
            driver.act(() -> shell.session().open(workspace));
            for (PageId page : PageId.values()) {
                driver.act(() -> {
                    shell.goTo(page);
                    select();
                });
            }
            double open = megabytes();
            driver.act(shell.session()::close);
            System.out.printf(Locale.ROOT, "round %2d: open %.1f MB, closed %.1f MB%n", round, open, megabytes());
        }
    }

    private static double megabytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }
}
