package gearfit.cli;

import gearfit.base.BadInputException;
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
        description = "Install, update or remove the add-on for FreeCAD.",
        footer = {"  gearfit freecad install", "  gearfit freecad uninstall --dir ~/.FreeCAD/Mod"})
final class FreecadCommand extends Subcommand {
    @Parameters(paramLabel = "install|uninstall", description = "What to do. Install again to update.")
    private String action = "";

    @Option(names = "--dir", paramLabel = "MOD_DIR", description = "FreeCAD's Mod folder, if not your usual one.")
    private @Nullable Path modFolder;

    @Override
    public Integer call() {
        Addon addon = Addon.in(modFolder == null ? ModFolder.ofThisUser() : modFolder);
        switch (action) {
            case "install" -> install(addon);
            case "uninstall" -> uninstall(addon);
            default ->
                throw new BadInputException(
                        "freecad cannot " + Wording.quote(action) + ". Use 'install' or 'uninstall'.");
        }
        return ExitCode.YES;
    }

    private void install(Addon addon) {
        String done = addon.isInstalled() ? "Updated" : "Installed";
        addon.install();
        out().println(done + " the add-on in " + addon.folder());
        out().println("Restart FreeCAD and choose the workbench 'gearfit'.");
    }

    private void uninstall(Addon addon) {
        if (!addon.isInstalled()) {
            out().println("gearfit has installed nothing in " + addon.folder());
            return;
        }
        List<String> kept = addon.uninstall();
        out().println("Removed the add-on from " + addon.folder());
        kept.forEach(name -> out().println("Kept " + name + ", which gearfit did not install."));
    }
}
