"""The workbench's commands: they read the selection, open a dialog and make one step of Undo."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Optional

import FreeCAD
import FreeCADGui
from PySide import QtGui

from .. import GearfitError, drive, seat
from ..language import text
from ..order import Order
from .fit_dialog import FitDialog
from .insert_dialog import InsertDialog
from .select_dialog import SelectDialog
from .widgets import busy, icon, message_box, undoable


@dataclass(frozen=True)
class Command:
    """An action as FreeCAD wants it."""

    #: Names the icon and the texts.
    name: str
    action: Callable[[], None]
    is_possible: Callable[[], object] = lambda: True

    def GetResources(self) -> dict[str, str]:
        return {"MenuText": text(f"menu.{self.name}"), "ToolTip": text(f"tip.{self.name}"), "Pixmap": icon(self.name)}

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
        with undoable(document, text("insert.title")):
            inserted.append(drive.insert(document, order, place))

    if InsertDialog(place, insert).exec_():
        _present(inserted[0], place, [])


def _select() -> None:
    drives = _selected_drives()
    if len(drives) > 1:
        raise GearfitError(text("select.several-drives"))
    document = drives[0].Document if drives else _document()
    place = None if drives else _selected_seat()
    notes = []

    def take(order: Order, winding: float) -> None:
        with undoable(document, text("select.title")):
            if drives:
                drive.change(drives[0], order)
            else:
                drives.append(drive.insert(document, order, place))
        notes.append(text("select.winding", speed=float(winding)))

    options = drive.order_of(drives[0]) if drives else Order()
    verb = text("select.give", name=drives[0].Label) if drives else text("insert.button")
    if SelectDialog(document, options, verb, take).exec_():
        _present(drives[0], place, notes)


def _check_fit() -> None:
    FitDialog(FreeCAD.ActiveDocument).exec_()


def _flip() -> None:
    with undoable(FreeCAD.ActiveDocument, text("menu.flip")):
        for obj in _selected_drives():
            drive.flip(obj)


def _rebuild() -> None:
    with busy(), undoable(FreeCAD.ActiveDocument, text("menu.rebuild")):
        for obj in _selected_drives():
            drive.rebuild(obj)


def _present(obj, place: Optional[seat.Seat], notes: list[str]) -> None:
    """Says what has to be known about a new or changed drive."""
    FreeCADGui.Selection.clearSelection()
    if len(obj.Document.Objects) == 1:
        FreeCADGui.SendMsgToActiveView("ViewFit")
    remarks = notes + obj.Warnings.splitlines()
    if place and not place.on_face:
        remarks.append(text("seat.no-face"))
    if remarks:
        box = message_box("\n\n".join([obj.Shown, *remarks]))
        flip = box.addButton(text("menu.flip"), QtGui.QMessageBox.ButtonRole.ActionRole) if place else None
        box.exec_()
        if flip and box.clickedButton() == flip:
            with undoable(obj.Document, text("menu.flip")):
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
        raise GearfitError(text("seat.several-edges"))
    return seat.find(*edges[0]) if edges else None


COMMANDS = {
    "Gearfit_InsertDrive": Command("insert", _insert),
    "Gearfit_SelectDrive": Command("select", _select),
    "Gearfit_CheckFit": Command("fit", _check_fit, lambda: FreeCAD.ActiveDocument),
    "Gearfit_FlipDrive": Command("flip", _flip, _selected_drives),
    "Gearfit_RebuildDrive": Command("rebuild", _rebuild, _selected_drives),
}
