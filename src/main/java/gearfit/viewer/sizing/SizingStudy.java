package gearfit.viewer.sizing;

import gearfit.base.Messages;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.Rating;
import gearfit.input.Node;
import gearfit.selection.Candidate;
import gearfit.selection.Criteria;
import gearfit.selection.Selection;
import gearfit.sizing.Sizing;
import gearfit.sizing.cycle.PlotPoint;
import gearfit.sizing.duty.Duties;
import gearfit.sizing.duty.Duty;
import gearfit.viewer.choosing.DriveDisplay;
import gearfit.viewer.kit.Failures;
import gearfit.viewer.kit.LatestOnlyWorker;
import gearfit.viewer.kit.SaveState;
import gearfit.viewer.kit.WindowServices;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The state behind the Sizing page: the duty being edited and its results, which are withdrawn when it changes. */
public final class SizingStudy {
    private static final int MISSES = 30;
    private static final int PLOT_POINTS = 400;

    /** What takes long enough to be worked out off the UI thread. */
    record Result(Selection selection, List<Selection.Miss> misses, List<PlotPoint> plot) {}

    private final WindowServices services;
    private final DriveDisplay display;
    private final SaveState saveState;
    private final LatestOnlyWorker worker = new LatestOnlyWorker();
    private final ObjectProperty<DutyDraft> draft = new SimpleObjectProperty<>(DutyDraft.example());
    private final ObjectProperty<Requirements> requirements = new SimpleObjectProperty<>(Requirements.NONE);
    private final ObjectProperty<Optional<Result>> result = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<DutyFault>> faults = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Sizing>> sizing = new SimpleObjectProperty<>(Optional.empty());

    /** The draft as it was last read, so that a change of the requirements does not read a long trace again. */
    private Optional<Duty> duty = Optional.empty();

    private Optional<Rating> winding = Optional.empty();
    private DriveOptions options;
    private boolean started;

    public SizingStudy(WindowServices services, DriveDisplay display) {
        this.services = services;
        this.display = display;
        this.options = optionsOf(display.drive().getValue());
        this.saveState = new SaveState(
                services,
                Messages.phrase("viewer.dutyLabel"),
                Messages.phrase("viewer.theDuty"),
                folder -> draft.get().json(folder));
        requirements.subscribe((before, now) -> recompute());
        display.drive().subscribe((before, now) -> {
            // Choosing a candidate may add the brake that the duty needs. The list was made with it, and stays.
            boolean listStands = options.equals(optionsOf(now))
                    || result.get()
                            .filter(found ->
                                    found.selection().criteria().options().equals(optionsOf(now)))
                            .isPresent();
            options = optionsOf(now);
            if (listStands) {
                checkChosenDrive();
            } else {
                recompute();
            }
        });
    }

    public SaveState saveState() {
        return saveState;
    }

    /** Whether the duty is still the one that the program starts with, and so says nothing about the user's axis. */
    public boolean isExample() {
        return saveState.isUntouched();
    }

    /** Call when the page is shown. Nothing is worked out before, so that the window starts quickly. */
    public void start() {
        if (!started) {
            started = true;
            recompute();
        }
    }

    public void startOver() {
        replace(DutyDraft.example(), Optional.empty());
    }

    /** Goes on with another study's duty and requirements. */
    public void takeOver(SizingStudy other) {
        saveState.takeOver(other.saveState);
        draft.set(other.draft.get());
        requirements.set(other.requirements.get());
        if (other.started) {
            start();
        }
    }

    /** Asks about unsaved changes first. */
    public void replace(DutyDraft next, Optional<Path> file) {
        if (saveState.mayDrop()) {
            saveState.reset(file);
            duty = Optional.empty();
            faults.set(List.of());
            draft.set(next);
            recompute();
        }
    }

    /** Reads the draft again, with any table that it names. */
    public void reread() {
        duty = Optional.empty();
        recompute();
    }

    /** The chosen drive against the duty, while that is valid and up to date. */
    public ObservableValue<Optional<Sizing>> sizing() {
        return sizing;
    }

    /** The rated speed of the candidate that was clicked, while that is still the chosen drive. */
    public OptionalDouble chosenWinding() {
        return winding.filter(display.drive().getValue().ratings()::contains).stream()
                .mapToDouble(Rating::n1N)
                .findFirst();
    }

    WindowServices services() {
        return services;
    }

    DriveDisplay display() {
        return display;
    }

    ObservableValue<DutyDraft> draft() {
        return draft;
    }

    ObjectProperty<Requirements> requirements() {
        return requirements;
    }

    ObservableValue<Optional<Result>> result() {
        return result;
    }

    ObservableValue<List<DutyFault>> faults() {
        return faults;
    }

    /** Call after each change to the draft. */
    void edited() {
        saveState.change();
        reread();
    }

    void choose(Candidate candidate) {
        winding = Optional.of(candidate.rating());
        display.choose(candidate.drive());
    }

    private void recompute() {
        result.set(Optional.empty());
        sizing.set(Optional.empty());
        worker.drop();
        if (!started) {
            return;
        }
        List<DutyFault> mistyped = new ArrayList<>();
        Node document = draft.getValue().document(mistyped);
        Criteria criteria = requirements.get().criteria(mistyped).withOptions(options);
        if (!mistyped.isEmpty()) {
            faults.set(List.copyOf(mistyped));
            return;
        }
        Path folder = draft.get().folder();
        Optional<Duty> known = duty;
        worker.compute(
                () -> {
                    Duty current = known.orElseGet(() -> Duties.read(document, folder));
                    Selection selection = services.gearfit().select(current, criteria);
                    return new Result(
                            selection,
                            selection.nearestMisses(MISSES),
                            current.cycle().plot(PLOT_POINTS));
                },
                found -> {
                    duty = Optional.of(found.selection().sizer().duty());
                    faults.set(List.of());
                    result.set(Optional.of(found));
                    checkChosenDrive();
                },
                failure -> faults.set(
                        Failures.problems(failure).stream().map(DutyFault::new).toList()));
    }

    private void checkChosenDrive() {
        Drive drive = display.drive().getValue();
        sizing.set(Optional.empty());
        sizing.set(result.get()
                .map(found -> found.selection().sizer())
                .map(current -> winding.filter(drive.ratings()::contains)
                        .map(rating -> current.check(drive, rating))
                        .orElseGet(() -> current.check(drive))));
    }

    /** Candidates get the chosen drive's brake and connector, so that a click on one keeps them. */
    private static DriveOptions optionsOf(Drive drive) {
        DriveOptions options = DriveOptions.standard().withBrake(drive.options().brake());
        return options.withConnector(drive.options().connector());
    }
}
