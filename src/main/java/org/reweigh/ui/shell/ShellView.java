package org.reweigh.ui.shell;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.Security;
import org.reweigh.ui.chart.CanvasChart;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.FormKeys;
import org.reweigh.ui.control.SecurityActionControls;
import org.reweigh.ui.help.HelpMenu;
import org.reweigh.ui.importing.ImportView;
import org.reweigh.ui.inspector.InspectorView;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.page.capping.CappingView;
import org.reweigh.ui.page.capping.CappingViewModel;
import org.reweigh.ui.page.compare.CompareView;
import org.reweigh.ui.page.compare.CompareViewModel;
import org.reweigh.ui.page.data.DataView;
import org.reweigh.ui.page.data.DataViewModel;
import org.reweigh.ui.page.history.HistoryView;
import org.reweigh.ui.page.history.HistoryViewModel;
import org.reweigh.ui.page.outlook.OutlookView;
import org.reweigh.ui.page.outlook.OutlookViewModel;
import org.reweigh.ui.page.overview.OverviewView;
import org.reweigh.ui.page.overview.OverviewViewModel;
import org.reweigh.ui.page.proforma.ProFormaView;
import org.reweigh.ui.page.proforma.ProFormaViewModel;
import org.reweigh.ui.page.rulebook.RuleBookView;
import org.reweigh.ui.page.rulebook.RuleBookViewModel;
import org.reweigh.ui.page.screens.ScreensView;
import org.reweigh.ui.page.screens.ScreensViewModel;
import org.reweigh.ui.page.selection.SelectionView;
import org.reweigh.ui.page.selection.SelectionViewModel;
import org.reweigh.ui.page.settings.SettingsView;
import org.reweigh.ui.page.settings.SettingsViewModel;
import org.reweigh.ui.page.signoff.SignOffView;
import org.reweigh.ui.page.signoff.SignOffViewModel;
import org.reweigh.ui.scenario.ScenarioView;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.shell.ShellViewModel.Mode;
import org.reweigh.ui.start.StartView;
import org.reweigh.ui.theme.Theme;
import org.reweigh.ui.theme.ViewContext;

/** The window's frame: menus, top bar, navigation and inspector, around the current page. */
public final class ShellView extends BorderPane {
    /** Below this height, a page gives up its second chart for the sake of its table. */
    private static final double CRAMPED_EMS = 44;

    private final ShellViewModel shell;
    private final ViewContext context;
    private final Map<PageId, Region> views = new EnumMap<>(PageId.class);
    private final Map<PageId, ObjectProperty<Optional<Security>>> selections = new EnumMap<>(PageId.class);
    private final StackPane pages = new StackPane();
    private final TopBarView topBar;
    private final Label nothing = Controls.wrapping(
            Controls.label("There is no result to show. The Data page lists what stands in the way.", "nothing"));

    private ShellView(ShellViewModel shell, ViewContext context) {
        this.shell = shell;
        this.context = context;
        pages.setFocusTraversable(true);
        pages.setAccessibleText("Page");
        pages.getChildren().add(Controls.shownIf(shell.filled().map(Optional::isEmpty), nothing));
        topBar = new TopBarView(shell, pages::requestFocus);

        ScrollPane scrolling = filling(pages, "page-area");
        VBox.setVgrow(scrolling, Priority.ALWAYS);
        VBox pageArea = new VBox(
                WarningBanners.dataWarnings(shell, context.adjuster().dragging()),
                WarningBanners.notices(shell.notices()),
                scrolling);
        pageArea.setMinWidth(0);
        HBox.setHgrow(pageArea, Priority.ALWAYS);
        HBox workspace = new HBox(filling(new NavigationView(shell, pages::requestFocus), "navigation-area"), pageArea);
        StackPane centre = new StackPane();
        Set<Mode> built = EnumSet.noneOf(Mode.class);
        Consumer<Mode> addOnce = mode -> {
            if (built.add(mode)) {
                centre.getChildren()
                        .add(Controls.shownIf(
                                shell.showing(mode),
                                switch (mode) {
                                    case START -> filling(new StartView(shell.start()), "page-area");
                                    case WORKSPACE -> workspace;
                                    case IMPORT ->
                                        filling(ImportView.of(shell.start().importing(), context), "page-area");
                                }));
            }
        };
        shell.mode().subscribe(addOnce);
        // Made unseen while a workspace is chosen or read, since making all this in one frame would stall the window.
        Controls.afterFrames(1, () -> addOnce.accept(Mode.WORKSPACE));
        Controls.afterFrames(
                2,
                () -> workspace
                        .getChildren()
                        .add(Controls.shownIf(
                                shell.appearance().inspectorShown(), new InspectorView(shell.inspector(), context))));
        Controls.afterFrames(3, () -> view(shell.page().get()));
        Controls.afterFrames(4, () -> attach(shell.page().get()));
        centre.setMinSize(0, 0);
        MenuBar menus = MainMenuBar.of(shell, this);
        menus.getMenus().add(new HelpMenu(context).menu(this, shell::helpTopic));
        setTop(new VBox(menus, Controls.shownIf(shell.showing(Mode.WORKSPACE), topBar), strips()));
        setCenter(centre);
        setBottom(StatusBarView.of(shell));

        shell.filled().subscribe(page -> page.ifPresent(this::reveal));
        Runnable fit =
                () -> shell.appearance().fitTo(getWidth() / context.theme().em());
        widthProperty().addListener((value, before, now) -> fit.run());
        context.theme().onChange(fit);
        scrolling
                .heightProperty()
                .subscribe(height -> scrolling.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("cramped"),
                        height.doubleValue() < CRAMPED_EMS * context.theme().em()));
        Controls.focusWhen(shell.showing(Mode.WORKSPACE), pages);
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressMenuKey);
        acceptDroppedFiles();
    }

    private void acceptDroppedFiles() {
        setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() && !shell.inTask().getValue() ? TransferMode.ANY : TransferMode.NONE));
        setOnDragDropped(event -> {
            shell.start()
                    .drop(event.getDragboard().getFiles().stream()
                            .map(File::toPath)
                            .toList());
            event.setDropCompleted(true);
        });
    }

    /** Gives a stage its scene and its title. */
    public static void install(Stage stage, ShellViewModel shell, UserDialogs dialogs) {
        Theme theme = new Theme(shell.appearance().dark(), shell.appearance().zoom());
        theme.setTheme();
        Scene scene = new Scene(new ShellView(
                shell,
                new ViewContext(
                        theme,
                        dialogs,
                        shell.session().selected(),
                        shell.securityActions(),
                        shell.scenario().adjuster())));
        theme.applyTo(scene);
        FormKeys.install(scene);
        stage.setScene(scene);
        stage.getIcons().add(HelpMenu.icon());
        stage.setOnCloseRequest(request -> {
            if (!shell.mayClose()) {
                request.consume();
            }
        });
        stage.titleProperty().bind(shell.captions().windowTitle());
    }

    /** The strips above the page. During a drag they grow upwards, over the top bar, so that the chart stays still. */
    private Region strips() {
        VBox strips = new VBox(
                Controls.shownIf(
                        shell.showing(Mode.WORKSPACE)
                                .flatMap(open -> shell.scenario().active().map(active -> open && active)),
                        new ScenarioView(shell.scenario(), shell::compareWithReal)),
                new WarningBanners(shell, context.dialogs()));
        strips.setAlignment(Pos.BOTTOM_LEFT);
        strips.getChildren().forEach(strip -> ((Region) strip).setMinHeight(USE_PREF_SIZE));
        context.adjuster().dragging().subscribe(dragging -> {
            strips.setMinHeight(dragging ? strips.getHeight() : USE_COMPUTED_SIZE);
            strips.setPrefHeight(strips.getMinHeight());
        });
        return strips;
    }

    /** Wraps content so that it fills the area, and scrolls if large text makes it too big. */
    private static ScrollPane filling(Region content, String style) {
        ScrollPane area = Controls.styled(new ScrollPane(content), style);
        area.setFitToWidth(true);
        area.setFitToHeight(true);
        return area;
    }

    UserDialogs dialogs() {
        return context.dialogs();
    }

    void focusSearch() {
        topBar.focusSearch();
    }

    /** Moves the focus to the page's first draggable line, or on to its next. */
    void focusNextLimit() {
        List<Node> handles = shown("." + CanvasChart.HANDLE_STYLE)
                .sorted(Comparator.comparingDouble(Node::getLayoutY))
                .toList();
        if (handles.isEmpty()) {
            dialogs().notifyUser("This page shows no line to move. The Screens and Capping pages have them.");
        } else {
            handles.get((handles.indexOf(getScene().getFocusOwner()) + 1) % handles.size())
                    .requestFocus();
        }
    }

    /** The charts that can be seen on the page. */
    List<Node> charts() {
        return shown(".chart-canvas")
                .sorted(Comparator.comparing(Node::getAccessibleText))
                .toList();
    }

    private Stream<Node> shown(String selector) {
        return pages.lookupAll(selector).stream().filter(Controls::isShown);
    }

    /** The selected security's menu, at its row if that is in view. */
    private void showSecurityMenu() {
        Node anchor = shown(".table-row-cell")
                .filter(row -> ((TableRow<?>) row).isSelected())
                .findFirst()
                .orElse(pages);
        Point2D point =
                anchor.localToScreen(context.theme().em() * 6, context.theme().em() * 2);
        SecurityActionControls.addTo(new ContextMenu(), context)
                .show(getScene().getWindow(), point.getX(), point.getY());
    }

    private Region view(PageId page) {
        return views.computeIfAbsent(page, first -> {
            // A page that is out of sight isn't told of each selection.
            ObjectProperty<Optional<Security>> selected = new SimpleObjectProperty<>(Optional.empty());
            selections.put(page, selected);
            return Controls.shownIf(
                    shell.filled().map(Optional.of(page)::equals),
                    build(page, shell.model(page), context.withSelection(selected)));
        });
    }

    /** A page stays in the scene, so that coming back to it costs no styling. */
    private void attach(PageId page) {
        if (view(page).getParent() == null) {
            pages.getChildren().add(view(page));
        }
    }

    private void reveal(PageId page) {
        attach(page);
        selections.values().forEach(selected -> selected.unbindBidirectional(context.selected()));
        requireNonNull(selections.get(page)).bindBidirectional(context.selected());
        pages.requestFocus();
    }

    private Region build(PageId page, PageViewModel model, ViewContext context) {
        return switch (page) {
            case OVERVIEW -> OverviewView.of((OverviewViewModel) model, context, todaysFiles());
            case DATA ->
                DataView.of(
                        (DataViewModel) model,
                        context,
                        new DataView.Links(
                                shell.start()::chooseAndImport,
                                shell.start()::importReplacing,
                                todaysFiles(),
                                () -> shell.goTo(PageId.SETTINGS),
                                () -> shell.goTo(PageId.SIGN_OFF)));
            case SCREENS -> ScreensView.of((ScreensViewModel) model, context);
            case SELECTION -> SelectionView.of((SelectionViewModel) model, context);
            case CAPPING -> CappingView.of((CappingViewModel) model, context);
            case PRO_FORMA -> ProFormaView.of((ProFormaViewModel) model, context);
            case OUTLOOK -> OutlookView.of((OutlookViewModel) model, context);
            case SIGN_OFF -> SignOffView.of((SignOffViewModel) model, context, MainMenuBar.exports(shell.export()));
            case COMPARE -> CompareView.of((CompareViewModel) model, context);
            case HISTORY -> HistoryView.of((HistoryViewModel) model, context);
            case SETTINGS -> SettingsView.of((SettingsViewModel) model);
            case RULE_BOOK -> RuleBookView.of((RuleBookViewModel) model, context);
        };
    }

    /** The keys that aren't menu accelerators. A control that needs one of them keeps it. */
    private void press(KeyEvent event) {
        Node focus = getScene().getFocusOwner();
        boolean plain = !event.isShortcutDown() && !event.isAltDown() && !event.isShiftDown();
        boolean typing = focus instanceof TextInputControl
                || focus instanceof ComboBoxBase
                || focus instanceof MenuBar
                || (focus != null && focus.getStyleClass().contains(CanvasChart.HANDLE_STYLE));

        if (event.getCode() == KeyCode.ESCAPE) {
            shell.session().cancel();
        } else if (event.isShortcutDown() && (event.getCode() == KeyCode.PLUS || event.getCode() == KeyCode.ADD)) {
            shell.appearance().zoomBy(1);
        } else if (plain
                && !typing
                && shell.filled().get().isPresent()
                && shell.mode().getValue() == Mode.WORKSPACE) {
            pressOnPage(event, focus);
        }
    }

    private void pressMenuKey(KeyEvent event) {
        boolean menuKey =
                event.getCode() == KeyCode.CONTEXT_MENU || (event.getCode() == KeyCode.F10 && event.isShiftDown());
        if (menuKey && !FormKeys.editsText(getScene().getFocusOwner())) {
            showSecurityMenu();
            event.consume();
        }
    }

    private void pressOnPage(KeyEvent event, @Nullable Node focus) {
        boolean pressable = focus instanceof ButtonBase
                || focus instanceof ChoiceBox
                || (focus instanceof ListView && !pages.equals(focus));
        KeyCode key = event.getCode();
        if (key == KeyCode.LEFT || key == KeyCode.RIGHT) {
            shell.step(key == KeyCode.LEFT ? -1 : 1);
            event.consume();
        } else if (key == KeyCode.SPACE && !pressable) {
            shell.playOrPause();
            event.consume();
        } else if (key == KeyCode.DOWN
                && pages.equals(focus)
                && requireNonNull(views.get(shell.page().get())).lookup(".table-view") instanceof TableView<?> table) {
            table.requestFocus();
            table.getSelectionModel()
                    .clearAndSelect(Math.max(0, table.getSelectionModel().getSelectedIndex()));
            event.consume();
        }
    }

    private Node todaysFiles() {
        return Controls.shownIf(
                shell.start().canAddTodaysFiles(),
                Controls.unshrinkable(Controls.button("Add today's files", shell.start()::addTodaysFiles)));
    }
}
