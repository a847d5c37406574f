"""The parametric drive. Saved documents name this module, its class and the properties, so none can be renamed."""

import json
import os
from dataclasses import asdict, fields, replace
from typing import Optional

import FreeCAD

from . import GearfitError, model
from .language import text
from .order import CHOICES, Order
from .seat import Seat, pilot_warnings

FORMAT = 1

_INPUTS = (
    ("String", "Code"),
    ("Bool", "Brake"),
    ("Enumeration", "Encoder"),
    ("Enumeration", "Connector"),
    ("Enumeration", "Side"),
    ("Enumeration", "Detail"),
    ("Length", "Clearance"),
    ("Path", "Tables"),
    ("Length", "CableSpace"),
    ("Length", "Bore"),
)
_READ_ONLY, _HIDDEN = 1, 2
_RESULTS = (
    ("String", "Shown", _READ_ONLY),
    ("String", "Problem", _READ_ONLY),
    ("String", "Warnings", _READ_ONLY),
    ("Length", "Pilot", _READ_ONLY),
    ("Integer", "GearfitFormat", _HIDDEN),
    ("String", "BuiltFrom", _HIDDEN),
    ("StringList", "ModelWarnings", _HIDDEN),
    ("ColorList", "FaceColours", _HIDDEN),
)
# Setting a property of this kind does not ask for another recompute.
_OUTPUT = 8


class Stateless:
    """A proxy whose whole state is in properties, so that a document can be read without the add-on."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    # The same two, as FreeCAD 0.20 calls them.
    __getstate__ = dumps
    __setstate__ = loads


class Drive(Stateless):
    """Keeps the solid in step with the properties."""

    def execute(self, obj) -> None:
        """Rebuilds if an option has changed. On failure the old solid stays, and FreeCAD marks the object."""
        try:
            _require_known_format(obj)
            if not is_current(obj):
                _show(obj, model.build(_resolved(obj.Document, order_of(obj))))
        except GearfitError as error:
            _describe(obj, str(error))
            # FreeCAD marks an object only if this raises, and prints every frame that the error has passed.
            raise GearfitError(f"{obj.Label}: {error}") from None
        _describe(obj, "")

    def onDocumentRestored(self, obj) -> None:
        if not is_current(obj):
            _describe(obj, obj.Problem or text("drive.changed"))
            obj.touch()
        _attach_view(obj)


def insert(document, order: Order, seat: Optional[Seat] = None):
    """Adds a drive, at the origin or on a bore. If gearfit refuses it, nothing is added."""
    built = model.build(_resolved(document, order))
    obj = document.addObject("Part::FeaturePython", "Drive")
    for kind, name in _INPUTS:
        obj.addProperty(f"App::Property{kind}", name, "Drive", text(f"property.{name}"))
    for kind, name, mode in _RESULTS:
        obj.addProperty(f"App::Property{kind}", name, "Drive result", text(f"property.{name}"), _OUTPUT)
        obj.setEditorMode(name, mode)
    for name, words in CHOICES.items():
        setattr(obj, name.capitalize(), words)
    obj.GearfitFormat = FORMAT
    obj.Proxy = Drive()
    if seat:
        obj.Placement = seat.placement
        obj.Bore = seat.diameter
    _attach_view(obj)
    _apply(obj, order, built)
    return obj


def change(obj, order: Order) -> None:
    """Gives a drive another code and options. If gearfit refuses them, the drive stays as it was."""
    _require_known_format(obj)
    revive(obj)
    _apply(obj, order, model.build(_resolved(obj.Document, order)))


def rebuild(obj) -> None:
    """Asks gearfit again, as after a change to the tables."""
    change(obj, order_of(obj))


def flip(obj) -> None:
    """Turns the shaft to the other side of the mounting plane; the drive's +Y stays."""
    obj.Placement = obj.Placement.multiply(FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Vector(0, 1, 0), 180))
    obj.Document.recompute()


def is_drive(obj) -> bool:
    """False for a link to a drive, although it answers to the drive's properties."""
    return obj.TypeId == "Part::FeaturePython" and "GearfitFormat" in obj.PropertiesList


def is_current(obj) -> bool:
    """Whether the solid shows what the properties say."""
    return obj.GearfitFormat <= FORMAT and json.loads(obj.BuiltFrom or "{}") == asdict(order_of(obj))


def order_of(obj) -> Order:
    """What the properties ask for."""
    values = {field.name: getattr(obj, field.name.capitalize()) for field in fields(Order)}
    return Order(**{**values, "clearance": round(obj.Clearance.Value, 6)})


def tables_folder(document, tables: str) -> str:
    """A relative folder starts at the document, so that both can move together."""
    folder = os.path.expanduser(tables)
    if not folder or os.path.isabs(folder):
        return folder
    if not document.FileName:
        raise GearfitError(text("drive.relative-tables", folder=tables))
    return os.path.join(os.path.dirname(document.FileName), folder)


def revive(obj) -> None:
    """A document that was saved without the add-on has lost its drives' proxies, but not their properties."""
    if not isinstance(obj.Proxy, Drive):
        obj.Proxy = Drive()
        obj.Proxy.onDocumentRestored(obj)


def _resolved(document, order: Order) -> Order:
    return replace(order, tables=tables_folder(document, order.tables))


def _require_known_format(obj) -> None:
    if obj.GearfitFormat > FORMAT:
        raise GearfitError(text("drive.newer-format", found=obj.GearfitFormat, known=FORMAT))


def _apply(obj, order: Order, built: model.Model) -> None:
    for name, value in asdict(order).items():
        setattr(obj, name.capitalize(), value)
    _show(obj, built)
    obj.touch()
    obj.Document.recompute()


def _show(obj, built: model.Model) -> None:
    # Outside a recompute, FreeCAD takes the object's placement from a new shape.
    built.shape.Placement = obj.Placement
    obj.Shape = built.shape
    obj.Shown = built.designation
    obj.Pilot = built.pilot
    obj.ModelWarnings = built.warnings
    obj.FaceColours = built.face_colours
    obj.BuiltFrom = json.dumps(asdict(order_of(obj)))


def _describe(obj, problem: str) -> None:
    warnings = "" if problem else "\n".join(obj.ModelWarnings + pilot_warnings(obj.Bore.Value, obj.Pilot.Value))
    if warnings and warnings != obj.Warnings:
        FreeCAD.Console.PrintWarning(f"{obj.Label}: {warnings}\n")
    description = text("drive.out-of-date", shown=obj.Shown) if problem else obj.Shown
    for name, value in (("Problem", problem), ("Warnings", warnings), ("Label2", description)):
        if getattr(obj, name) != value:
            setattr(obj, name, value)


def _attach_view(obj) -> None:
    if FreeCAD.GuiUp:
        from .gui import view
        view.attach(obj)
