package gearfit.viewer.export;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.OutputFile;
import gearfit.base.Phrase;
import gearfit.catalogue.Drive;
import gearfit.drawing.Drawing;
import gearfit.drawing.DrawingFormat;
import gearfit.drawing.DrawingOptions;
import gearfit.drawing.Projection;
import gearfit.export.ExportOptions;
import gearfit.export.ModelFormat;
import gearfit.layout.Layout;
import gearfit.layout.MachineFile;
import gearfit.parts.FileStems;
import gearfit.parts.Position;
import gearfit.shape.DriveModel;
import gearfit.viewer.choosing.DriveDisplay;
import gearfit.viewer.kit.FileFilter;
import gearfit.viewer.kit.Job;
import gearfit.viewer.kit.Ui;
import gearfit.viewer.kit.WindowServices;
import gearfit.viewer.layout.LayoutStudy;
import gearfit.viewer.scene.Viewport;
import gearfit.viewer.sizing.SizingStudy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Everything that can be written: the chosen drive's models and drawings, the layout, an offer, a screenshot. */
public final class ExportMenu extends Menu {
    private final Ui ui;
    private final WindowServices services;
    private final CheckMenuItem thirdAngle;
    private final CheckMenuItem withMachine;

    public ExportMenu(
            Ui ui,
            WindowServices services,
            DriveDisplay display,
            SizingStudy sizing,
            LayoutStudy layout,
            Supplier<Viewport> inSight) {
        super(ui.text("viewer.exportMenu"));
        this.ui = ui;
        this.services = services;
        setId("export");
        thirdAngle = new CheckMenuItem(ui.text("viewer.thirdAngleProjection"));
        withMachine = new CheckMenuItem(ui.text("viewer.machineNotStep"));
        ObservableValue<Drive> drive = display.drive();
        MenuItem subject = new MenuItem();
        subject.setDisable(true);
        ui.follow(() -> subject.setText(drive.getValue().code()), drive);
        Menu model = ui.menu("export-model", Messages.phrase("viewer.model3d"));
        Menu envelope = ui.menu("export-envelope", Messages.phrase("viewer.envelopeModel"));
        Menu assembly = ui.menu("export-assembly", Messages.phrase("viewer.layoutAsAnAssembly"));
        for (ModelFormat format : ModelFormat.values()) {
            FileFilter kind = kind(format.endings());
            add(
                    model,
                    kind,
                    format == ModelFormat.STEP ? "Shortcut+E" : "",
                    () -> model(drive.getValue(), format, kind));
            add(envelope, kind, "", () -> model(display.envelopeDrive(), format, kind));
            add(assembly, kind, "", () -> assembly(layout.layout().getValue(), format, kind));
        }
        assembly.getItems().addAll(new SeparatorMenuItem(), withMachine);
        ui.follow(() -> assembly.setDisable(layout.layout().getValue().drives().isEmpty()), layout.layout());
        Menu drawing = ui.menu("export-drawing", Messages.phrase("viewer.drawing"));
        Menu mounting = ui.menu("export-mounting", Messages.phrase("viewer.mountingPattern"));
        for (DrawingFormat format : DrawingFormat.values()) {
            FileFilter kind = kind(List.of(format.ending()));
            add(
                    drawing,
                    kind,
                    format == DrawingFormat.PDF ? "Shortcut+D" : "",
                    () -> drawing(drive.getValue(), kind, "", Drawing::of));
            add(
                    mounting,
                    kind,
                    "",
                    () -> drawing(drive.getValue(), kind, ui.text("viewer.mounting"), Drawing::mounting));
        }
        drawing.getItems().addAll(new SeparatorMenuItem(), thirdAngle);
        MenuItem screenshot = ui.item(
                "export-screenshot",
                Messages.phrase("viewer.screenshot"),
                "Shortcut+P",
                () -> screenshot(inSight.get()));
        OfferForm form = new OfferForm(ui, services, display, sizing, layout);
        MenuItem offer = ui.item(
                "export-offer", Messages.phrase("viewer.offer"), "Shortcut+Shift+E", () -> form.ask(drawingOptions()));
        getItems()
                .addAll(
                        subject,
                        model,
                        envelope,
                        drawing,
                        mounting,
                        new SeparatorMenuItem(),
                        assembly,
                        offer,
                        screenshot);
    }

    private void model(Drive drive, ModelFormat format, FileFilter kind) {
        save(
                kind,
                stem(drive),
                (file, job) ->
                        format.files(file, services.gearfit().model(drive).part(), ExportOptions.DEFAULT));
    }

    private void assembly(Layout layout, ModelFormat format, FileFilter kind) {
        boolean machine = withMachine.isSelected();
        save(kind, ui.text("viewer.assembly"), (file, job) -> {
            for (MachineFile mesh : layout.machine()) {
                if (isSame(file, mesh.file())) {
                    throw new BadInputException(Messages.text("viewer.meshMachineChooseAnother", file));
                }
            }
            return format.files(file, layout.assembly(machine), ExportOptions.DEFAULT);
        });
    }

    private void drawing(
            Drive drive, FileFilter kind, String suffix, BiFunction<DriveModel, DrawingOptions, Drawing> sheet) {
        DrawingOptions options = drawingOptions();
        save(kind, stem(drive) + suffix, (file, job) -> {
            Drawing drawing = sheet.apply(services.gearfit().model(drive), options);
            job.reached(0.5);
            return Map.of(file, DrawingFormat.of(file).content(drawing));
        });
    }

    private DrawingOptions drawingOptions() {
        return DrawingOptions.DEFAULT
                .withLanguage(ui.language())
                .withProjection(Projection.parse(thirdAngle.isSelected() ? "third" : "first"));
    }

    private void screenshot(Viewport viewport) {
        OutputFile.Content picture = Screenshot.of(viewport);
        save(kind(List.of("png")), "gearfit", (file, job) -> Map.of(file, picture));
    }

    private void save(FileFilter kind, String stem, BiFunction<Path, Job, Map<Path, OutputFile.Content>> files) {
        services.dialogs()
                .fileToSave(kind, stem)
                .ifPresent(file -> services.jobs().write(file, job -> job.write(files.apply(file, job))));
    }

    private void add(Menu menu, FileFilter kind, String shortcut, Runnable action) {
        menu.getItems()
                .add(ui.item(
                        menu.getId() + "-" + kind.endings().get(0),
                        Messages.untranslated("{}…", kind.label()),
                        shortcut,
                        action));
    }

    private static FileFilter kind(List<String> endings) {
        return new FileFilter(Phrase.verbatim(endings.get(0).toUpperCase(Locale.ROOT)), endings);
    }

    private static String stem(Drive drive) {
        return FileStems.of(List.of(Position.of(drive))).get(0);
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }
}
