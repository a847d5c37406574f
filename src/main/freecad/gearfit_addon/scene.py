"""What a document shows, piece by piece and in global coordinates."""

from collections.abc import Iterator
from dataclasses import dataclass

import FreeCAD
import Part

from . import drive
from .language import text

# With gearfit's own 0.02 mm for the drive, well inside the 0.1 mm to which distances are promised.
CHORD_ERROR_MM = 0.02

# These have faces, but only as aids to construction.
_AIDS = ("Part::Datum", "App::OriginFeature", "App::Origin", "PartDesign::ShapeBinder", "PartDesign::SubShapeBinder")


@dataclass(frozen=True)
class Piece:
    """One appearance of an object: itself, or through links."""

    name: str
    source: FreeCAD.DocumentObject
    #: From the source's own frame to the global one.
    matrix: FreeCAD.Matrix

    def is_drive(self) -> bool:
        """A link that scales or mirrors a drive shows something that cannot be bought."""
        rigid = FreeCAD.Placement(self.matrix).toMatrix()
        return drive.is_drive(self.source) and all(abs(a - b) < 1e-6 for a, b in zip(rigid.A, self.matrix.A))

    def bounds(self) -> FreeCAD.BoundBox:
        """A global box that contains the piece."""
        return _geometry(self.source).BoundBox.transformed(self.matrix)

    def triangles(self) -> tuple[list[FreeCAD.Vector], list[tuple[int, int, int]]]:
        """Global points, and for each triangle the indices of its corners."""
        geometry = _geometry(self.source)
        if isinstance(geometry, Part.Shape):
            scale = max(self.matrix.submatrix(3).multVec(FreeCAD.Vector(*axis)).Length
                        for axis in ((1, 0, 0), (0, 1, 0), (0, 0, 1)))
            points, corners = geometry.tessellate(CHORD_ERROR_MM / max(scale, 1))
        else:
            points, corners = geometry.Topology
        if self.matrix.determinant() < 0:
            corners = [triangle[::-1] for triangle in corners]
        return [self.matrix.multVec(point) for point in points], corners


def pieces(document) -> list[Piece]:
    """All visible solids, surfaces and meshes."""
    held = {child.Name for obj in document.Objects if _is_container(obj) and obj.getLinkedObject(True) == obj
            for child in getattr(obj, "ElementList", [])}
    roots = [obj for obj in document.Objects
             if obj.Visibility and obj.Name not in held and not obj.getParentGeoFeatureGroup() and not _is_folder(obj)]
    return [piece for root in roots for piece in _walk(root, "", [root.Label])]


def _walk(root, path: str, labels: list[str]) -> Iterator[Piece]:
    obj, matrix, _ = root.getSubObject(path, retType=2, matrix=FreeCAD.Matrix())
    source, source_matrix = obj.getLinkedObject(True, matrix, False)
    if _is_container(source):
        for step in obj.getSubObjects():
            child = root.getSubObject(path + step, retType=1)
            if child and _shows(obj, step, child) and not (_is_folder(child) and source.isDerivedFrom("App::Part")):
                # The members of an array are one object, and differ only by their number.
                label = text("scene.array-member", number=int(step[:-1]) + 1) if step[:-1].isdigit() else child.Label
                yield from _walk(root, path + step, [*labels, label])
    elif _has_surface(source):
        yield Piece(" / ".join(labels), source, source_matrix)


def _shows(parent, step: str, child) -> bool:
    """Links keep their own list of what they show; other containers leave it to the child."""
    shown = parent.isElementVisible(step[:-1])
    return child.Visibility if shown < 0 else bool(shown)


def _is_folder(obj) -> bool:
    """A plain group only sorts the tree: its members stand in the scene, or in their part, by themselves."""
    return obj.hasExtension("App::GroupExtension") and not obj.hasExtension("App::GeoFeatureGroupExtension") \
        and not obj.isDerivedFrom("App::GeoFeature")


def _is_container(obj) -> bool:
    """A PartDesign body is none: its shape is the result of the features in it."""
    if obj.hasExtension("App::LinkBaseExtension"):
        return bool(getattr(obj, "ElementCount", 0) or getattr(obj, "Count", 0) or getattr(obj, "ElementList", []))
    return obj.isDerivedFrom("App::Part") or _is_folder(obj)


def _has_surface(obj) -> bool:
    if any(obj.isDerivedFrom(aid) for aid in _AIDS):
        return False
    if obj.isDerivedFrom("Mesh::Feature"):
        return obj.Mesh.CountFacets > 0
    return obj.isDerivedFrom("Part::Feature") and not obj.Shape.isNull() and obj.Shape.countElement("Face") > 0


def _geometry(obj):
    """A copy in the object's own frame. A copied shape has no mesh, and meshing it leaves the display's alone."""
    geometry = obj.Mesh.copy() if obj.isDerivedFrom("Mesh::Feature") else obj.Shape.copy()
    geometry.Placement = FreeCAD.Placement()
    return geometry
