package gearfit.cli;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import gearfit.freecad.Addon;
import gearfit.freecad.ModFolder;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "freecad",
        customSynopsis = "gearfit freecad install|uninstall [--dir MOD_DIR]",
        footer = {"  gearfit freecad install", "  gearfit freecad uninstall --dir ~/.FreeCAD/Mod"})
final class FreecadCommand extends Subcommand {
    @Parameters(paramLabel = "install|uninstall", descriptionKey = "action")
    private String action = "";

    @Option(names = "--dir", paramLabel = "MOD_DIR")
    private @Nullable Path modFolder;

    @Override
    public Integer call() {
        Addon addon = Addon.in(modFolder == null ? ModFolder.ofThisUser() : modFolder);
        switch (action) {
            case "install" -> install(addon);
            case "uninstall" -> uninstall(addon);
            default ->
                throw new BadInputException(Messages.text(
                        "freecad cannot {}. Use 'install' or 'uninstall'.",
                        "freecad kennt {} nicht. Möglich sind 'install' und 'uninstall'.",
                        Wording.quote(action)));
        }
        return ExitCode.YES;
    }

    private void install(Addon addon) {
        boolean update = addon.isInstalled();
        addon.install();
        out().println(
                        update
                                ? Messages.text("Updated the add-on in {}", "Add-on aktualisiert in {}", addon.folder())
                                : Messages.text(
                                        "Installed the add-on in {}", "Add-on installiert in {}", addon.folder()));
        out().println(Messages.text(
                "Restart FreeCAD and choose the workbench 'gearfit'.",
                "FreeCAD neu starten und den Arbeitsbereich 'gearfit' wählen."));
    }

    private void uninstall(Addon addon) {
        if (!addon.isInstalled()) {
            out().println(Messages.text(
                    "gearfit has installed nothing in {}", "gearfit hat in {} nichts installiert", addon.folder()));
            return;
        }
        List<String> kept = addon.uninstall();
        out().println(Messages.text("Removed the add-on from {}", "Add-on entfernt aus {}", addon.folder()));
        kept.forEach(name -> out().println(Messages.text(
                "Kept {}, which gearfit did not install.",
                "{} bleibt erhalten, da gearfit es nicht installiert hat.",
                name)));
    }
}
