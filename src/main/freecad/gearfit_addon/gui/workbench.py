"""The workbench. It loads the rest of the add-on only when it is first chosen."""

import FreeCAD
import FreeCADGui

from .. import FOLDER
from ..language import text
from .preferences import PreferencesPage


class GearfitWorkbench(FreeCADGui.Workbench):
    """A toolbar and a menu with the commands."""

    MenuText = "gearfit"
    ToolTip = text("tip.workbench")

    def Initialize(self) -> None:
        from .commands import COMMANDS
        for name, command in COMMANDS.items():
            FreeCADGui.addCommand(name, command)
        self.appendToolbar("gearfit", list(COMMANDS))
        self.appendMenu("&gearfit", list(COMMANDS))

    def Activated(self) -> None:
        from .. import drive
        for document in FreeCAD.listDocuments().values():
            for obj in filter(drive.is_drive, document.Objects):
                drive.revive(obj)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    """Adds the workbench and its page of preferences."""
    FreeCADGui.addIconPath(str(FOLDER / "icons"))
    FreeCADGui.addPreferencePage(PreferencesPage, "gearfit")
    FreeCADGui.addWorkbench(GearfitWorkbench())
