"""What the add-on's tests share. They run inside FreeCAD, with the installed add-on on the path."""

import os
import tempfile
import unittest
from pathlib import Path

import FreeCAD
import Part
from FreeCAD import Vector

from gearfit_addon.order import Order

# By the catalogue: x = ±49, y = -49 … 91, z = -203.5 … 56, a pilot of Ø70, and 48.5 longer with a brake.
P431 = Order("P431SGSS0100 EZ402U")
SKEW = FreeCAD.Placement(Vector(300, -120, 45), FreeCAD.Rotation(Vector(1, 2, 3), 50))


def runs() -> int:
    """How often the wrapper script has started gearfit."""
    log = Path(os.environ["GEARFIT_PROGRAM"] + ".log")
    return len(log.read_text().splitlines()) if log.exists() else 0


def solid(document, name: str, shape: Part.Shape):
    obj = document.addObject("Part::Feature", name)
    obj.Shape = shape
    return obj


def plate(bore: float = 70) -> Part.Shape:
    """Its face z = 0 takes a drive that stands at the origin."""
    return Part.makeBox(200, 200, 12, Vector(-100, -100, 0)).cut(Part.makeCylinder(bore / 2, 12))


def rim(shape: Part.Shape, diameter: float, z: float) -> str:
    """The name of a circular edge."""
    return next(f"Edge{number}" for number, edge in enumerate(shape.Edges, 1)
                if isinstance(edge.Curve, Part.Circle)
                and abs(2 * edge.Curve.Radius - diameter) + abs(edge.Curve.Center.z - z) < 1e-6)


def own_bounds(obj) -> list[float]:
    shape = obj.Shape.copy()
    shape.Placement = FreeCAD.Placement()
    box = shape.optimalBoundingBox(False)
    return [round(value, 2) for value in (box.XMin, box.XMax, box.YMin, box.YMax, box.ZMin, box.ZMax)]


class DocumentTest(unittest.TestCase):
    """Gives each test a document, and a folder with an awkward name."""

    def setUp(self) -> None:
        self.document = FreeCAD.newDocument("Machine")
        self.addCleanup(lambda: [FreeCAD.closeDocument(name) for name in FreeCAD.listDocuments()])
        folder = tempfile.TemporaryDirectory(prefix="Prüf stand & $x ")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def reopen(self) -> None:
        file = str(self.folder / "Maschine größer.FCStd")
        self.document.saveAs(file)
        FreeCAD.closeDocument(self.document.Name)
        self.document = FreeCAD.openDocument(file)

    def assertPlaced(self, actual: FreeCAD.Placement, expected: FreeCAD.Placement) -> None:
        for one, other in zip(actual.toMatrix().A, expected.toMatrix().A):
            self.assertAlmostEqual(one, other, 6, f"{actual} is not {expected}")
