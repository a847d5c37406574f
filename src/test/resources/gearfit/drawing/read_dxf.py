"""Prints, as one line of JSON for each DXF file named, what ezdxf finds in it."""

import json
import sys

import ezdxf


def describe(path):
    document = ezdxf.readfile(path)
    auditor = document.audit()
    space = document.modelspace()
    with open(path, encoding="utf-8") as file:
        lines = file.read().split("\n")
    tags = list(zip(lines[0::2], lines[1::2]))
    return {
        "faults": [entry.message for entry in auditor.errors + auditor.fixes],
        "units": [document.header["$INSUNITS"], document.header["$MEASUREMENT"]],
        "handles": [value for code, value in tags if int(code) in (5, 105)],
        "layers": [layer.dxf.name for layer in document.layers],
        "measured": [measured(dimension) for dimension in space.query("DIMENSION")],
        "blocks": [len(dimension.get_geometry_block()) for dimension in space.query("DIMENSION")],
        "outline": [entity.dxftype() for entity in space.query('*[layer=="OUTLINE"]')],
        "circles": [
            [circle.dxf.center.x, circle.dxf.center.y, 2 * circle.dxf.radius]
            for circle in space.query('CIRCLE[layer=="OUTLINE"]')
        ],
        "text": "".join(text.plain_text() for text in space.query("TEXT")),
    }


def measured(dimension):
    """From the definition points, not from the figure that the file stores."""
    if dimension.dimtype == 3:
        return dimension.dxf.defpoint.distance(dimension.dxf.defpoint4)
    return dimension.get_measurement()


for name in sys.argv[1:]:
    print(json.dumps(describe(name)))
