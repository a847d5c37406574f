package gearfit.viewer.layout;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.input.Documents;
import gearfit.input.Node;
import gearfit.layout.Layout;
import gearfit.layout.LayoutReport;
import gearfit.layout.MachineFile;
import gearfit.layout.PlacedDrive;
import gearfit.layout.Placement;
import gearfit.layout.seat.ClickedSeat;
import gearfit.viewer.kit.Desk;
import gearfit.viewer.kit.Failures;
import gearfit.viewer.kit.FileKind;
import gearfit.viewer.kit.Job;
import gearfit.viewer.kit.Latest;
import gearfit.viewer.kit.Saving;
import gearfit.viewer.scene.Pick;
import gearfit.viewer.scene.Piece;
import gearfit.viewer.scene.Viewport;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;

/** The layout that is being edited, its picture and its check. The check is withdrawn the moment anything changes. */
public final class LayoutStudy {
    public static final FileKind LAYOUTS = FileKind.of(
            new Phrase("Layout or machine mesh", "Einbauplan oder Maschinennetz"), "json", "yaml", "yml", "stl", "obj");
    public static final FileKind MESHES = FileKind.of(new Phrase("Machine mesh", "Maschinennetz"), "stl", "obj");

    private static final String SCHEMA = "$schema";

    private record Opened(Layout layout, Optional<Node> schema) {}

    private final Desk desk;
    private final Saving saving;
    private final LayoutScene scene;
    private final Viewport viewport = new Viewport("layout-view");
    private final Latest worker = new Latest();
    private final ObjectProperty<Layout> layout = new SimpleObjectProperty<>(Layout.empty());
    private final ObjectProperty<Optional<LayoutReport>> report = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty failure = new SimpleStringProperty("");
    private final IntegerProperty selected = new SimpleIntegerProperty(-1);
    private final IntegerProperty generation = new SimpleIntegerProperty();
    private final BooleanProperty placing = new SimpleBooleanProperty();
    private final BooleanProperty seeThrough = new SimpleBooleanProperty();
    private final ObservableSet<String> mistyped = FXCollections.observableSet(new HashSet<>());
    private final BooleanBinding incomplete = Bindings.isNotEmpty(mistyped);
    private LayoutScene.Shapes shapes = LayoutScene.Shapes.NONE;
    private Optional<Node> schema = Optional.empty();
    private Optional<Job> opening = Optional.empty();
    private boolean fitNext = true;
    private boolean justOpened;

    public LayoutStudy(Desk desk) {
        this.desk = desk;
        this.scene = new LayoutScene(desk.gearfit());
        this.saving = new Saving(
                desk, new Phrase("Layout", "Einbauplan"), new Phrase("The layout", "Der Einbauplan"), this::json);
        incomplete.subscribe((before, now) -> recheck());
        for (ObservableValue<?> source : List.of(report, selected, seeThrough)) {
            source.subscribe((before, now) -> paint());
        }
        viewport.setOnPicked(this::picked);
        viewport.zUp().set(true);
    }

    public Saving saving() {
        return saving;
    }

    public Viewport viewport() {
        return viewport;
    }

    public ObservableValue<Layout> layout() {
        return layout;
    }

    /** Whether a document that was read is a layout rather than a duty. */
    public static boolean isLayout(Node document) {
        return document.isObject()
                && Stream.of("drives", "machine", "boxes")
                        .anyMatch(key -> document.find(key).isPresent());
    }

    public void startOver() {
        replace(new Opened(Layout.empty(), Optional.empty()), Optional.empty());
    }

    /** Goes on with another study's layout, whose drives are looked up anew in this one's tables. */
    public void takeOver(LayoutStudy other) {
        Path folder = Path.of("").toAbsolutePath();
        Node document = Documents.parse(other.layout.get().toJson(folder), "layout.json");
        replace(new Opened(Layout.read(document, folder, desk.gearfit().catalogue()), other.schema), Optional.empty());
        saving.takeOver(other.saving);
    }

    /** Opens a layout file in place of the present one, or adds a mesh to it. */
    public void open(Path file) {
        Phrase title = Phrase.of("Opening {}", "{} wird geöffnet", String.valueOf(file.getFileName()));
        if (MESHES.includes(file)) {
            MachineFile mesh = MachineFile.withoutUnit(file.toAbsolutePath(), "");
            desk.jobs().read(title, () -> scene.facets(mesh), read -> {
                desk.preferences().addRecent(file);
                fitNext = true;
                change(layout.get().plus(mesh));
            });
            return;
        }
        opening.ifPresent(desk.jobs()::cancel);
        Supplier<Opened> reading = () -> {
            Node document = Documents.read(file);
            Layout read = Layout.read(
                    document,
                    file.toAbsolutePath().resolveSibling(""),
                    desk.gearfit().catalogue());
            scene.shapes(read);
            return new Opened(read, document.findExact(SCHEMA));
        };
        opening = Optional.of(desk.jobs().read(title, reading, opened -> replace(opened, Optional.of(file))));
    }

    /** Checks anew, and reads the drives' duty files again. */
    public void recheck() {
        Layout checked = layout.get();
        report.set(Optional.empty());
        failure.set("");
        worker.compute(
                () -> scene.shapes(checked),
                built -> {
                    shapes = built;
                    scene.forgetAllBut(checked);
                    paint();
                    if (fitNext) {
                        fitNext = false;
                        viewport.fit();
                    }
                    if (!incomplete.get()) {
                        worker.compute(() -> desk.gearfit().check(checked), this::present, this::fail);
                    }
                },
                this::fail);
    }

    Desk desk() {
        return desk;
    }

    ObservableValue<Optional<LayoutReport>> report() {
        return report;
    }

    ObservableValue<String> failure() {
        return failure;
    }

    /** The position of the drive that is being edited; -1 for none. */
    IntegerProperty selected() {
        return selected;
    }

    /** Changes when another layout or another drive takes the place of the one in the forms. */
    ObservableValue<Number> generation() {
        return generation;
    }

    /** Whether the next click on the machine places the selected drive. */
    public BooleanProperty placing() {
        return placing;
    }

    BooleanProperty seeThrough() {
        return seeThrough;
    }

    /** The ids of the fields whose text is not in the layout. While there are any, there is no result. */
    ObservableSet<String> mistyped() {
        return mistyped;
    }

    ObservableValue<Boolean> incomplete() {
        return incomplete;
    }

    Optional<PlacedDrive> selectedDrive() {
        List<PlacedDrive> drives = layout.get().drives();
        return selected.get() >= 0 && selected.get() < drives.size()
                ? Optional.of(drives.get(selected.get()))
                : Optional.empty();
    }

    void fitAfterNextChange() {
        fitNext = true;
    }

    void change(Layout next) {
        if (!next.equals(layout.get())) {
            report.set(Optional.empty());
            justOpened = false;
            saving.change();
            layout.set(next);
            recheck();
        }
    }

    void changeSelected(UnaryOperator<PlacedDrive> edit) {
        selectedDrive().ifPresent(placed -> change(layout.get().replacing(placed.name(), edit.apply(placed))));
    }

    void add(Drive drive, String stem) {
        List<String> taken =
                layout.get().drives().stream().map(PlacedDrive::name).toList();
        change(layout.get().plus(PlacedDrive.of(freeName(stem, taken), drive, Placement.ORIGIN)));
        selected.set(taken.size());
        placing.set(Viewport.hasThreeD() && !layout.get().machine().isEmpty());
    }

    static String freeName(String stem, List<String> taken) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> stem + " " + number)
                .filter(each -> taken.stream().noneMatch(each::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
    }

    void removeSelected() {
        selectedDrive().ifPresent(placed -> {
            selected.set(-1);
            change(layout.get().withoutDrive(placed.name()));
            selected.set(layout.get().drives().size() - 1);
        });
    }

    void closeInOnSelected() {
        if (selected.get() >= 0 && selected.get() < shapes.drives().size()) {
            Piece.bounds(shapes.drives().get(selected.get())).ifPresent(viewport::closeIn);
        }
    }

    /** A layout that was just opened shows its first drive with a fault. */
    private void present(LayoutReport found) {
        report.set(Optional.of(found));
        if (justOpened) {
            justOpened = false;
            found.drives().stream()
                    .filter(drive -> !drive.isOk())
                    .findFirst()
                    .map(found.drives()::indexOf)
                    .ifPresent(selected::set);
        }
    }

    private void replace(Opened opened, Optional<Path> file) {
        if (saving.mayDrop()) {
            saving.reset(file);
            schema = opened.schema;
            justOpened = true;
            fitNext = true;
            report.set(Optional.empty());
            selected.set(-1);
            layout.set(opened.layout);
            // Most machines are drawn with Z up; the drives tell when this one is not.
            viewport.zUp()
                    .set(opened.layout.drives().stream()
                            .noneMatch(placed -> placed.placement().up().getY() > 0.9));
            selected.set(opened.layout.drives().isEmpty() ? -1 : 0);
            generation.set(generation.get() + 1);
            recheck();
        }
    }

    private void picked(Pick hit) {
        if (placing.get() && shapes.machine().contains(hit.piece().facets())) {
            ClickedSeat seat = ClickedSeat.on(hit.piece().facets().mesh(), hit.point(), hit.normal());
            placing.set(false);
            changeSelected(
                    placed -> placed.withPlacement(seat.upright(viewport.zUp().get())));
            generation.set(generation.get() + 1);
            desk.jobs()
                    .status()
                    .set(
                            seat.bore().isPresent()
                                    ? Phrase.of(
                                            "Centred on a bore of Ø{}.",
                                            "Auf eine Bohrung Ø{} zentriert.",
                                            seat.bore().getAsDouble())
                                    : new Phrase(
                                            "Placed at the click; no bore is near.",
                                            "Am Klick platziert; keine Bohrung in der Nähe."));
        } else if (!placing.get()) {
            IntStream.range(0, shapes.drives().size())
                    .filter(index -> shapes.drives().get(index).stream()
                            .anyMatch(piece ->
                                    piece.placement().equals(hit.piece().placement())
                                            && piece.facets().equals(hit.piece().facets())))
                    .findFirst()
                    .ifPresent(selected::set);
        }
    }

    private void paint() {
        viewport.show(LayoutScene.pieces(shapes, report.get(), selected.get(), seeThrough.get()));
    }

    private void fail(Throwable cause) {
        failure.set(String.join("\n", Failures.explain(cause)));
    }

    private String json(Path folder) {
        if (incomplete.get()) {
            throw new BadInputException(Messages.text(
                    "A field holds a value that cannot be used. Correct the one with the red frame.",
                    "Ein Feld enthält einen unbrauchbaren Wert. Das rot umrandete Feld berichtigen."));
        }
        String text = layout.get().toJson(folder);
        return schema.map(link -> Documents.parse(text, "layout.json").with(SCHEMA, link) + "\n")
                .orElse(text);
    }
}
