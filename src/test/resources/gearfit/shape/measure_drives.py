"""Measures each drive's STEP files in FreeCAD. The test harness supplies args and report."""
import itertools
import os

import Part


def bounds(shape):
    box = shape.optimalBoundingBox(False)
    return [box.XMin, box.YMin, box.ZMin, box.XMax, box.YMax, box.ZMax]


def cylinders_along_z(shape):
    """Diameter, x, y, lowest z and highest z of each."""
    found = []
    for face in shape.Faces:
        surface = face.Surface
        if isinstance(surface, Part.Cylinder) and abs(surface.Axis.z) > 0.999999:
            heights = [vertex.Z for vertex in face.Vertexes]
            found.append([2 * surface.Radius, surface.Center.x, surface.Center.y, min(heights), max(heights)])
    return found


def overlap(solids):
    pairs = [(a, b) for a, b in itertools.combinations(solids, 2) if boxes_share_volume(a, b)]
    return sum(a.common(b).Volume for a, b in pairs)


def boxes_share_volume(first, second):
    a, b = first.BoundBox, second.BoundBox
    return a.intersect(b) and min(getattr(a.intersected(b), axis + "Length") for axis in "XYZ") > 1e-5


def describe(shape):
    return {
        "solids": len(shape.Solids),
        "valid": shape.isValid() and all(s.Volume > 0 and s.Shells[0].isClosed() for s in shape.Solids),
        "faces": len(shape.Faces),
        "surfaces": sorted({type(face.Surface).__name__ for face in shape.Faces}),
        "volume": shape.Volume,
        "bounds": bounds(shape),
    }


folder = args[0]  # noqa: F821
for stem in args[1:]:  # noqa: F821
    standard = Part.read(os.path.join(folder, stem + ".step"))
    envelope = Part.read(os.path.join(folder, stem + "-envelope.step"))
    report({  # noqa: F821
        "standard": describe(standard),
        "envelope": describe(envelope),
        "cylinders": cylinders_along_z(standard),
        "overlap": overlap(standard.Solids),
        "outside": sum(solid.cut(envelope).Volume for solid in standard.Solids),
    })
