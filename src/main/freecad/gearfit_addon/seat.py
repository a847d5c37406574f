"""Where a drive sits on a bore."""

from dataclasses import dataclass
from typing import Optional

import FreeCAD
import Part

from . import GearfitError
from .language import text

_SAME = 1e-5
# A bore may be drawn at nominal size or anywhere in its H7 tolerance.
_BORE_UNDER_MM = 0.005
_BORE_OVER_MM = 0.1


@dataclass(frozen=True)
class Seat:
    """A global placement, and the diameter of the bore there."""

    placement: FreeCAD.Placement
    diameter: float
    #: False for a bare circle, as in a sketch, which does not tell on which side the material is.
    on_face: bool


def find(root, path: str) -> Seat:
    """The seat at an edge, given as a top-level object and a path in it, such as 'Body.Pocket.Edge5'."""
    owner = Part.getShape(root, path)
    name = path.rpartition(".")[2]
    edge = owner.getElement(name) if name.startswith("Edge") else None
    circle = _circle(edge) if edge else None
    if not circle:
        raise GearfitError(text("seat.not-circular"))
    rims = _across_chamfers(owner, edge, circle)
    diameter = 2 * next((rim.Curve.Radius for rim in rims if _in_cylinder(owner, rim)), circle.Radius)
    for rim in rims:
        for face in owner.ancestorsOfType(rim, Part.Face):
            if face.findPlane():
                outward = face.normalAt(*face.Surface.parameter(rim.Vertexes[0].Point))
                return Seat(_placement(rim.Curve.Center, outward.negative(), owner), diameter, True)
    return Seat(_placement(circle.Center, circle.Axis, owner), diameter, False)


def pilot_warnings(bore: float, pilot: float) -> list[str]:
    """Nothing if the bore takes the pilot, or is unknown."""
    if not bore or -_BORE_UNDER_MM <= bore - pilot <= _BORE_OVER_MM:
        return []
    return [text("seat.wrong-bore", bore=bore, pilot=pilot)]


def _circle(edge: Part.Edge) -> Optional[Part.Circle]:
    return edge.Curve if not edge.Degenerated and isinstance(edge.Curve, Part.Circle) else None


def _in_cylinder(owner: Part.Shape, rim: Part.Edge) -> bool:
    return any(isinstance(face.Surface, Part.Cylinder) for face in owner.ancestorsOfType(rim, Part.Face))


def _across_chamfers(owner: Part.Shape, edge: Part.Edge, circle: Part.Circle) -> list[Part.Edge]:
    """A chamfer or fillet parts the rim in two: one edge lies in the mounting face, the other has the diameter."""
    rims = [edge]
    for face in owner.ancestorsOfType(edge, Part.Face):
        if isinstance(face.Surface, (Part.Cone, Part.Toroid)):
            rims += [other for other in face.Edges if _circle(other) and _coaxial(other.Curve, circle)]
    return rims


def _coaxial(one: Part.Circle, other: Part.Circle) -> bool:
    return one.Axis.cross(other.Axis).Length < _SAME and (one.Center - other.Center).cross(one.Axis).Length < _SAME


def _placement(origin: FreeCAD.Vector, axis: FreeCAD.Vector, owner: Part.Shape) -> FreeCAD.Placement:
    """The drive's +Y follows an axis of the machine part, so that both stand square; of these, the most upright."""
    turn = owner.Placement.Rotation
    directions = [turn.multVec(FreeCAD.Vector(*each)) * sign
                  for each in ((0, 0, 1), (0, 1, 0), (1, 0, 0)) for sign in (1, -1)]
    across = [each for each in directions if abs(each.dot(axis)) < 0.7]
    up = max(across, key=lambda each: (round(each.z, 6), round(each.y, 6)))
    return FreeCAD.Placement(origin, FreeCAD.Rotation(up.cross(axis), up, axis, "ZYX"))
