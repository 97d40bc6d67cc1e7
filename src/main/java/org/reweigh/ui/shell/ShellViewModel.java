package org.reweigh.ui.shell;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.desktop.SampleWorkspaces;
import org.reweigh.app.desktop.WindowPreferences;
import org.reweigh.app.rulebook.RuleBookSaver;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.inspector.InspectorViewModel;
import org.reweigh.ui.model.LabelledAction;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.StepperViewModel;
import org.reweigh.ui.page.capping.CappingViewModel;
import org.reweigh.ui.page.compare.CompareViewModel;
import org.reweigh.ui.page.data.DataViewModel;
import org.reweigh.ui.page.history.HistoryViewModel;
import org.reweigh.ui.page.outlook.OutlookViewModel;
import org.reweigh.ui.page.overview.OverviewViewModel;
import org.reweigh.ui.page.proforma.ProFormaViewModel;
import org.reweigh.ui.page.rulebook.RuleBookViewModel;
import org.reweigh.ui.page.screens.ScreensViewModel;
import org.reweigh.ui.page.selection.SelectionViewModel;
import org.reweigh.ui.page.settings.SettingsViewModel;
import org.reweigh.ui.page.signoff.SignOffViewModel;
import org.reweigh.ui.scenario.ScenarioViewModel;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;
import org.reweigh.ui.start.StartViewModel;

/** The whole window's state: the current page, and the view models of all its parts. */
public final class ShellViewModel {
    /** What the window shows. */
    public enum Mode {
        START,
        WORKSPACE,
        IMPORT
    }

    private final WorkspaceSession session;
    private final ObjectBinding<Mode> mode;
    private final StartViewModel start;
    private final TopBarViewModel topBar;
    private final ScenarioViewModel scenario;
    private final CompareViewModel compare;
    private final SecuritySearchViewModel search;
    private final ExportViewModel export;
    private final InspectorViewModel inspector;
    private final Map<PageId, PageViewModel> pages = new EnumMap<>(PageId.class);
    private final ObjectProperty<PageId> page = new SimpleObjectProperty<>();
    private final ObjectProperty<Optional<PageId>> filled = new SimpleObjectProperty<>(Optional.empty());
    private final AppearanceViewModel appearance;
    private final WindowCaptionsViewModel captions;
    private final SecurityActionsViewModel securityActions;
    private final NoticeActionsViewModel notices;

    public ShellViewModel(
            TaskExecutors executors, UserDialogs dialogs, SampleWorkspaces samples, WindowPreferences preferences) {
        session = new WorkspaceSession(executors);
        start = new StartViewModel(session, executors, dialogs, samples, preferences.recent());

        ObservableValue<Boolean> importing = start.importing().active();
        mode = Bindings.createObjectBinding(
                () -> importing.getValue()
                        ? Mode.IMPORT
                        : session.snapshot().get().isPresent() ? Mode.WORKSPACE : Mode.START,
                importing,
                session.snapshot());
        topBar = new TopBarViewModel(session);
        scenario = new ScenarioViewModel(session, executors, dialogs);
        search = new SecuritySearchViewModel(session, dialogs);
        export = new ExportViewModel(session, executors, dialogs);
        compare = new CompareViewModel(executors, dialogs, export::csv);
        pages.put(PageId.COMPARE, compare);
        pages.put(PageId.OUTLOOK, new OutlookViewModel(executors, session, export::csv));
        pages.put(PageId.SETTINGS, new SettingsViewModel(executors, session, dialogs));
        inspector = new InspectorViewModel(session, executors);
        notices = new NoticeActionsViewModel(this, dialogs);
        pages.putAll(Map.of(
                PageId.OVERVIEW,
                new OverviewViewModel(executors, session),
                PageId.DATA,
                new DataViewModel(executors, session, dialogs),
                PageId.SCREENS,
                new ScreensViewModel(executors),
                PageId.SELECTION,
                new SelectionViewModel(executors),
                PageId.CAPPING,
                new CappingViewModel(executors),
                PageId.PRO_FORMA,
                new ProFormaViewModel(executors, dialogs, export.fund()),
                PageId.SIGN_OFF,
                new SignOffViewModel(executors, session, dialogs),
                PageId.HISTORY,
                new HistoryViewModel(executors, dialogs, notices::remedy),
                PageId.RULE_BOOK,
                new RuleBookViewModel(executors, session, dialogs, this::compareWith)));
        page.set(Stream.of(PageId.values())
                .filter(each -> EnglishText.id(each).equals(preferences.page()))
                .findFirst()
                .orElse(PageId.OVERVIEW));
        session.askBeforeLeaving(this::mayClose);
        appearance = new AppearanceViewModel(preferences);
        captions = new WindowCaptionsViewModel(session, page, mode);
        securityActions = new SecurityActionsViewModel(this, session, mode);
        mode.addListener((value, before, now) -> {
            if (now == Mode.IMPORT && start.importing().creating().getValue()) {
                session.dismiss(); // the banner was about another workspace
            }
        });
        session.snapshot().addListener((value, before, now) -> follow(before, now));
    }

    private void follow(Optional<WorkspaceSnapshot> before, Optional<WorkspaceSnapshot> now) {
        boolean sameData = before.map(open -> open.workbench().real())
                .equals(now.map(open -> open.workbench().real()));
        pages.forEach((each, model) -> {
            if (each != page.get() || !sameData || now.filter(model::canShow).isEmpty()) {
                model.clear();
            }
        });
        if ((before.isEmpty() || page.get() != PageId.SETTINGS)
                && before.flatMap(WorkspaceSnapshot::reviewed).isEmpty()
                && now.filter(open -> open.reviewed().isEmpty()).isPresent()) {
            page.set(PageId.DATA); // the only page that can say why
        }
        fill();
    }

    public WorkspaceSession session() {
        return session;
    }

    public StartViewModel start() {
        return start;
    }

    public TopBarViewModel topBar() {
        return topBar;
    }

    public ScenarioViewModel scenario() {
        return scenario;
    }

    public NoticeActionsViewModel notices() {
        return notices;
    }

    /** Lists the problems that touch the review. */
    public void showWarnings() {
        goTo(PageId.DATA);
        ((DataViewModel) model(PageId.DATA)).showTouching();
    }

    public void compareWithReal() {
        compare.presetReal();
        goTo(PageId.COMPARE);
    }

    /** Shows the history under the index's own rule book beside that under another, saved or not. */
    public void compareWith(RuleBookSaver saver) {
        compare.preset(saver);
        goTo(PageId.COMPARE);
    }

    /** Asks first about whatever isn't saved. */
    public boolean mayClose() {
        if (!scenario.mayClose()) {
            return false;
        }
        boolean may = ((RuleBookViewModel) model(PageId.RULE_BOOK)).mayDiscard();
        if (!may) {
            goTo(PageId.RULE_BOOK);
        }
        return may;
    }

    /** What can be done with the selected security. */
    public ObservableValue<List<LabelledAction>> securityActions() {
        return securityActions.actions();
    }

    /** Opens the form for a value of the selected security. */
    public void editData() {
        goTo(PageId.DATA);
        ((DataViewModel) model(PageId.DATA)).editValue("");
    }

    /** What the window shows, in the words of the manual's headings; empty on the start page. */
    public String helpTopic() {
        return inTask().getValue()
                ? "Your own data"
                : mode.get() == Mode.WORKSPACE ? page.get().label() : "";
    }

    public SecuritySearchViewModel search() {
        return search;
    }

    public ExportViewModel export() {
        return export;
    }

    public InspectorViewModel inspector() {
        return inspector;
    }

    public PageViewModel model(PageId of) {
        return requireNonNull(pages.get(of));
    }

    /** The page that the user has chosen. */
    public ReadOnlyObjectProperty<PageId> page() {
        return page;
    }

    /** The chosen page, if the open workspace gives it something to show. */
    public ReadOnlyObjectProperty<Optional<PageId>> filled() {
        return filled;
    }

    public AppearanceViewModel appearance() {
        return appearance;
    }

    public WindowCaptionsViewModel captions() {
        return captions;
    }

    public ObservableValue<Mode> mode() {
        return mode;
    }

    public ObservableValue<Boolean> showing(Mode wanted) {
        return mode.map(wanted::equals);
    }

    /** Whether the import form is open, which must be finished or cancelled first. */
    public ObservableValue<Boolean> inTask() {
        return mode.map(shown -> shown == Mode.IMPORT);
    }

    public ObservableValue<String> headline(PageId of) {
        return Bindings.createStringBinding(
                () -> session.snapshot().get().map(model(of)::headline).orElse(""),
                of == PageId.OUTLOOK
                        ? new Observable[] {session.snapshot(), session.odds().progress()}
                        : new Observable[] {session.snapshot()});
    }

    public void goTo(PageId wanted) {
        model(page.get()).stepper().ifPresent(StepperViewModel::pause);
        page.set(wanted);
        fill();
    }

    public void step(int by) {
        filled.get().ifPresent(shown -> model(shown).step(by));
    }

    public void playOrPause() {
        filled.get().flatMap(shown -> model(shown).stepper()).ifPresent(StepperViewModel::playOrPause);
    }

    /** Exports the history's workbook from its own page, and the committee's from any other. */
    public void exportPage() {
        if (page.get() == PageId.HISTORY) {
            export.workbook(ExportViewModel.Subject.HISTORY);
        } else {
            export.committeeWorkbook();
        }
    }

    public WindowPreferences preferences(List<Double> bounds, boolean maximized) {
        return new WindowPreferences(
                appearance.dark().get(),
                appearance.zoom().get(),
                EnglishText.id(page.get()),
                bounds,
                maximized,
                start.recent().get().stream().map(Path::toString).toList());
    }

    private void fill() {
        PageViewModel model = model(page.get());
        Optional<WorkspaceSnapshot> shown = session.snapshot().get().filter(model::canShow);
        shown.ifPresent(model::show);
        filled.set(shown.map(open -> page.get()));
    }
}
