"""Works the commands in FreeCAD's window, and writes what it saw to window.json in FREECAD_USER_HOME."""

import json
import os
import traceback
from pathlib import Path

import FreeCAD
import FreeCADGui
import Part
from PySide import QtCore, QtGui

HOME = Path(os.environ["FREECAD_USER_HOME"])
seen = {}


def finish() -> None:
    (HOME / "window.json").write_text(json.dumps(seen))
    os._exit(0)


def guarded(step) -> None:
    try:
        step()
    except BaseException:
        seen["error"] = traceback.format_exc()
        finish()


def command(name: str, *steps) -> None:
    """Runs a command, and each step on the next dialog that it opens."""
    waiting = list(steps)

    def answer():
        dialog = QtGui.QApplication.activeModalWidget()
        if dialog:
            guarded(lambda: waiting.pop(0)(dialog))

    timer = QtCore.QTimer(interval=100)
    timer.timeout.connect(answer)
    timer.start()
    FreeCADGui.runCommand(name)
    timer.stop()
    assert not waiting, f"{name} opened too few dialogs"


def colours(obj) -> list[str]:
    return sorted({"%02x%02x%02x" % tuple(round(255 * share) for share in colour[:3])
                   for colour in obj.ViewObject.DiffuseColor})


def insert(dialog) -> None:
    dialog.code.setText("P231 EZ402U")
    dialog.accept()
    seen["refusal"] = dialog.error.text()
    dialog.code.setText("P431SGSS0100 EZ402U")
    dialog.accept()


def read_report(dialog) -> None:
    seen["report"] = dialog.report.toPlainText()
    dialog.reject()


def choose(dialog) -> None:
    dialog.duty.setText(os.environ["GEARFIT_TEST_DUTY"])
    dialog.duty.editingFinished.emit()
    dialog.table.setCurrentItem(dialog.table.topLevelItem(1))
    seen["chosen"] = dialog.table.currentItem().text(0)
    dialog.accept()


def read_message(box) -> None:
    seen["message"] = box.text()
    box.accept()


def press_flip(box) -> None:
    seen["warning"] = box.text()
    next(button for button in box.buttons() if "Flip" in button.text()).click()


def read_german_dialog(dialog) -> None:
    dialog.choices["detail"].setCurrentIndex(1)
    seen["german"] = [dialog.windowTitle(), dialog.choices["detail"].currentText(), dialog.clearance.isEnabled()]
    dialog.reject()


def enter_program(dialog) -> None:
    page = next(each for each in dialog.findChildren(QtGui.QWidget)
                if any(label.text() == "gearfit program" for label in each.children() if hasattr(label, "wordWrap")))
    page.findChild(QtGui.QLineEdit).setText("my-gearfit")
    dialog.accept()


def with_addon() -> None:
    FreeCADGui.activateWorkbench("GearfitWorkbench")
    document = FreeCAD.newDocument("Machine")
    plate = document.addObject("Part::Feature", "Plate")
    plate.Shape = Part.makeCylinder(100, 12).cut(Part.makeCylinder(36, 12))
    document.addObject("Part::Box", "Guard").Placement.Base = FreeCAD.Vector(0, 0, -210)
    document.recompute()
    rim = next(number for number, edge in enumerate(plate.Shape.Edges, 1)
               if getattr(edge.Curve, "Radius", 0) == 36 and abs(edge.Curve.Center.z) < 1e-6)
    FreeCADGui.Selection.addSelection(plate, f"Edge{rim}")
    command("Gearfit_InsertDrive", insert, press_flip)
    obj = document.Drive
    seen["flipped"] = obj.Placement.Rotation.multVec(FreeCAD.Vector(0, 0, 1)).z
    FreeCADGui.Selection.addSelection(obj)
    command("Gearfit_FlipDrive")
    seen["colours"] = colours(obj)
    command("Gearfit_CheckFit", read_report)
    command("Gearfit_SelectDrive", choose, read_message)
    seen["code"] = obj.Code
    document.undo()
    seen["undone"] = [obj.Code, obj.Shown, len(obj.ViewObject.DiffuseColor) == len(obj.Shape.Faces)]
    document.saveAs(str(HOME / "machine.FCStd"))
    obj.ViewObject.Transparency = 50
    obj.Code = ""
    document.recompute()
    seen["outOfDate"] = colours(obj)
    seen["alpha"] = obj.ViewObject.DiffuseColor[-1][3]
    FreeCADGui.setLocale("German")
    command("Gearfit_InsertDrive", read_german_dialog)
    FreeCADGui.setLocale("English")
    command("Std_DlgPreferences", enter_program)
    seen["program"] = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Gearfit").GetString("Program")


def without_addon() -> None:
    obj = FreeCAD.openDocument(str(HOME / "machine.FCStd")).Drive
    seen["colours"] = colours(obj)
    seen["drawn"] = obj.ViewObject.isVisible() and obj.ViewObject.getBoundingBox().ZLength


seen["installed"] = "GearfitWorkbench" in FreeCADGui.listWorkbenches()
QtCore.QTimer.singleShot(0, lambda: (guarded(with_addon if seen["installed"] else without_addon), finish()))
