package org.reweigh.ui.shell;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.Preferences;
import org.reweigh.app.Samples;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.text.Words;
import org.reweigh.ui.capping.CappingViewModel;
import org.reweigh.ui.compare.CompareViewModel;
import org.reweigh.ui.data.DataViewModel;
import org.reweigh.ui.history.HistoryViewModel;
import org.reweigh.ui.inspector.InspectorViewModel;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.StepperViewModel;
import org.reweigh.ui.overview.OverviewViewModel;
import org.reweigh.ui.proforma.ProFormaViewModel;
import org.reweigh.ui.rulebook.RuleBookViewModel;
import org.reweigh.ui.scenario.ScenarioViewModel;
import org.reweigh.ui.screens.ScreensViewModel;
import org.reweigh.ui.selection.SelectionViewModel;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Dialogs;
import org.reweigh.ui.session.Session;
import org.reweigh.ui.session.Snapshot;
import org.reweigh.ui.signoff.SignOffViewModel;
import org.reweigh.ui.start.StartViewModel;

/** The whole window's state: which page is on show, and the view models of all its parts. */
public final class ShellViewModel {
    /** What fills the window. */
    public enum Face {
        START,
        WORKSPACE,
        NEW,
        IMPORT
    }

    private final Session session;
    private final ObjectBinding<Face> face;
    private final StartViewModel start;
    private final TopBarViewModel topBar;
    private final ScenarioViewModel scenario;
    private final CompareViewModel compare;
    private final SearchViewModel search;
    private final ExportViewModel export;
    private final InspectorViewModel inspector;
    private final Map<Page, PageViewModel> pages = new EnumMap<>(Page.class);
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>();
    private final ObjectProperty<Optional<Page>> filled = new SimpleObjectProperty<>(Optional.empty());
    private final AppearanceViewModel appearance;
    private final CaptionsViewModel captions;

    public ShellViewModel(Background background, Dialogs dialogs, Samples samples, Preferences preferences) {
        session = new Session(background);
        start = new StartViewModel(session, background, dialogs, samples, preferences.recent());
        ObservableValue<Boolean> creating = start.newWorkspace().active();
        ObservableValue<Boolean> importing = start.importing().active();
        face = Bindings.createObjectBinding(
                () -> importing.getValue()
                        ? Face.IMPORT
                        : creating.getValue()
                                ? Face.NEW
                                : session.snapshot().get().isPresent() ? Face.WORKSPACE : Face.START,
                importing,
                creating,
                session.snapshot());
        topBar = new TopBarViewModel(session);
        scenario = new ScenarioViewModel(session, background, dialogs);
        search = new SearchViewModel(session, dialogs);
        export = new ExportViewModel(session, background, dialogs);
        compare = new CompareViewModel(background, dialogs, export::csv);
        pages.put(Page.COMPARE, compare);
        inspector = new InspectorViewModel(session);
        pages.putAll(Map.of(
                Page.OVERVIEW,
                new OverviewViewModel(background, session),
                Page.DATA,
                new DataViewModel(background, session, dialogs),
                Page.SCREENS,
                new ScreensViewModel(background),
                Page.SELECTION,
                new SelectionViewModel(background),
                Page.CAPPING,
                new CappingViewModel(background),
                Page.PRO_FORMA,
                new ProFormaViewModel(background, dialogs, export.fund()),
                Page.SIGN_OFF,
                new SignOffViewModel(background, session, dialogs),
                Page.HISTORY,
                new HistoryViewModel(background, dialogs),
                Page.RULE_BOOK,
                new RuleBookViewModel(background, session, dialogs, this::compareWith)));
        page.set(Stream.of(Page.values())
                .filter(each -> Words.id(each).equals(preferences.page()))
                .findFirst()
                .orElse(Page.OVERVIEW));
        session.askBeforeLeaving(this::mayClose);
        appearance = new AppearanceViewModel(preferences);
        captions = new CaptionsViewModel(session, page, face);
        session.snapshot().addListener((value, before, now) -> {
            boolean sameData = before.map(open -> open.workbench().real())
                    .equals(now.map(open -> open.workbench().real()));
            pages.forEach((each, model) -> {
                if (each != page.get()
                        || !sameData
                        || now.filter(model::canShow).isEmpty()) {
                    model.clear();
                }
            });
            if (before.flatMap(Snapshot::reviewed).isEmpty()
                    && now.filter(open -> open.reviewed().isEmpty()).isPresent()) {
                page.set(Page.DATA); // the only page that can say why
            }
            fill();
        });
    }

    public Session session() {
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

    public void compareWithReal() {
        compare.presetReal();
        goTo(Page.COMPARE);
    }

    /** Shows the history under the index's own rule book beside that under another, saved or not. */
    public void compareWith(Methodology rules) {
        compare.preset(rules);
        goTo(Page.COMPARE);
    }

    /** Asks first about whatever isn't saved. */
    public boolean mayClose() {
        return scenario.mayClose() && ((RuleBookViewModel) model(Page.RULE_BOOK)).mayDiscard();
    }

    public SearchViewModel search() {
        return search;
    }

    public ExportViewModel export() {
        return export;
    }

    public InspectorViewModel inspector() {
        return inspector;
    }

    public PageViewModel model(Page of) {
        return requireNonNull(pages.get(of));
    }

    /** The page that the user has chosen. */
    public ReadOnlyObjectProperty<Page> page() {
        return page;
    }

    /** The chosen page, if the open workspace gives it something to show. */
    public ReadOnlyObjectProperty<Optional<Page>> filled() {
        return filled;
    }

    public AppearanceViewModel appearance() {
        return appearance;
    }

    public CaptionsViewModel captions() {
        return captions;
    }

    public ObservableValue<Face> face() {
        return face;
    }

    public ObservableValue<Boolean> showing(Face wanted) {
        return face.map(wanted::equals);
    }

    /** Whether a form has the window, which must be finished or cancelled first. */
    public ObservableValue<Boolean> inTask() {
        return face.map(shown -> shown == Face.NEW || shown == Face.IMPORT);
    }

    public ObservableValue<String> headline(Page of) {
        return session.snapshot().map(shown -> shown.map(model(of)::headline).orElse(""));
    }

    public void goTo(Page wanted) {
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

    /** Exports what the page on show is about, as a workbook. */
    public void exportPage() {
        export.workbook(page.get() == Page.HISTORY ? ExportViewModel.Subject.HISTORY : ExportViewModel.Subject.REVIEW);
    }

    public Preferences preferences(List<Double> bounds, boolean maximized) {
        return new Preferences(
                appearance.dark().get(),
                appearance.zoom().get(),
                Words.id(page.get()),
                bounds,
                maximized,
                start.recent().get().stream().map(Path::toString).toList());
    }

    private void fill() {
        PageViewModel model = model(page.get());
        Optional<Snapshot> shown = session.snapshot().get().filter(model::canShow);
        shown.ifPresent(model::show);
        filled.set(shown.map(open -> page.get()));
    }
}
