"""The workbench's commands: they read the selection, open a dialog and make one step of Undo."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Optional

import FreeCAD
import FreeCADGui
from PySide import QtGui

from .. import GearfitError, drive, seat
from ..order import Order
from .fit_dialog import FitDialog
from .insert_dialog import InsertDialog
from .select_dialog import SelectDialog
from .widgets import busy, icon, message_box, undoable


@dataclass(frozen=True)
class Command:
    """An action as FreeCAD wants it."""

    title: str
    tip: str
    picture: str
    action: Callable[[], None]
    is_possible: Callable[[], object] = lambda: True

    def GetResources(self) -> dict[str, str]:
        return {"MenuText": self.title, "ToolTip": self.tip, "Pixmap": icon(self.picture)}

    def IsActive(self) -> bool:
        return bool(self.is_possible())

    def Activated(self) -> None:
        try:
            self.action()
        except GearfitError as error:
            message_box(str(error)).exec_()


def _insert() -> None:
    document, place = _document(), _selected_seat()
    inserted = []

    def insert(order: Order) -> None:
        with undoable(document, "Insert drive"):
            inserted.append(drive.insert(document, order, place))

    if InsertDialog(place, insert).exec_():
        _present(inserted[0], place, [])


def _select() -> None:
    drives = _selected_drives()
    if len(drives) > 1:
        raise GearfitError("Several drives are selected. Select the one that is to get the new code.")
    document = drives[0].Document if drives else _document()
    place = None if drives else _selected_seat()
    notes = []

    def take(order: Order, winding: float) -> None:
        with undoable(document, "Select drive"):
            if drives:
                drive.change(drives[0], order)
            else:
                drives.append(drive.insert(document, order, place))
        notes.append(f"It carries the duty with the winding for {winding:g} rpm. State that in the order, "
                     "since the code does not hold it.")

    options, verb = (drive.order_of(drives[0]), f"Give to {drives[0].Label}") if drives else (Order(), "Insert")
    if SelectDialog(document, options, verb, take).exec_():
        _present(drives[0], place, notes)


def _check_fit() -> None:
    FitDialog(FreeCAD.ActiveDocument).exec_()


def _flip() -> None:
    with undoable(FreeCAD.ActiveDocument, "Flip drive"):
        for obj in _selected_drives():
            drive.flip(obj)


def _rebuild() -> None:
    with busy(), undoable(FreeCAD.ActiveDocument, "Rebuild drive"):
        for obj in _selected_drives():
            drive.rebuild(obj)


def _present(obj, place: Optional[seat.Seat], notes: list[str]) -> None:
    """Says what has to be known about a new or changed drive."""
    FreeCADGui.Selection.clearSelection()
    if len(obj.Document.Objects) == 1:
        FreeCADGui.SendMsgToActiveView("ViewFit")
    remarks = notes + obj.Warnings.splitlines()
    if place and not place.on_face:
        remarks.append("The circle lies in no flat face, so check that the shaft points into the machine.")
    if remarks:
        box = message_box("\n\n".join([obj.Shown, *remarks]))
        flip = box.addButton("Flip drive", QtGui.QMessageBox.ButtonRole.ActionRole) if place else None
        box.exec_()
        if flip and box.clickedButton() == flip:
            with undoable(obj.Document, "Flip drive"):
                drive.flip(obj)


def _document():
    return FreeCAD.ActiveDocument or FreeCAD.newDocument()


def _selected_drives() -> list:
    return [obj for obj in FreeCADGui.Selection.getSelection() if drive.is_drive(obj)]


def _selected_seat() -> Optional[seat.Seat]:
    # Unresolved, a selection is a top-level object and a path, which holds every placement on the way.
    edges = [(selected.Object, path) for selected in FreeCADGui.Selection.getSelectionEx("", 0)
             for path in selected.SubElementNames if path.rpartition(".")[2].startswith("Edge")]
    if len(edges) > 1:
        raise GearfitError("Several edges are selected. Select only the rim of the pilot bore.")
    return seat.find(*edges[0]) if edges else None


COMMANDS = {
    "Gearfit_InsertDrive": Command(
        "Insert drive…", "Insert a geared motor by its type code, on the selected bore if any", "insert", _insert),
    "Gearfit_SelectDrive": Command(
        "Select drive…", "Find the drives that carry a duty; insert one, or change the selected", "select", _select),
    "Gearfit_CheckFit": Command(
        "Check fit…", "Check the drives against all that is visible", "fit", _check_fit,
        lambda: FreeCAD.ActiveDocument),
    "Gearfit_FlipDrive": Command(
        "Flip drive", "Turn the selected drive to the other side of its mounting plane", "flip", _flip,
        _selected_drives),
    "Gearfit_RebuildDrive": Command(
        "Rebuild drive", "Build the selected drive again, as after a change to the tables", "rebuild", _rebuild,
        _selected_drives),
}
