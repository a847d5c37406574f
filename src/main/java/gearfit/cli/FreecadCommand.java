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
            default -> throw new BadInputException(Messages.text("cli.freecadCannotUseInstall", Wording.quote(action)));
        }
        return ExitCode.YES;
    }

    private void install(Addon addon) {
        boolean update = addon.isInstalled();
        addon.install();
        out().println(
                        update
                                ? Messages.text("cli.updatedAdd", addon.folder())
                                : Messages.text("cli.addonInstalled", addon.folder()));
        out().println(Messages.text("cli.restartFreecadChooseWorkbench"));
    }

    private void uninstall(Addon addon) {
        if (!addon.isInstalled()) {
            out().println(Messages.text("cli.gearfitInstalledNothing", addon.folder()));
            return;
        }
        List<String> kept = addon.uninstall();
        out().println(Messages.text("cli.removedAdd", addon.folder()));
        kept.forEach(name -> out().println(Messages.text("cli.keptGearfitDidNot", name)));
    }
}
