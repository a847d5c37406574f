"""Builds gearfit's bodies and holes with FreeCAD's kernel and writes them as STEP, for comparing speed.

GEARFIT_DRIVES names a JSON list of drives, each a map of its dimensions; GEARFIT_OUT names the folder to write to.
"""
import json
import math
import os

import Part
from FreeCAD import Vector


def cylinder(diameter, start, end, x=0, y=0):
    return Part.makeCylinder(diameter / 2, abs(end - start), Vector(x, y, min(start, end)))


def box(left, right, bottom, top, start, end):
    return Part.makeBox(right - left, top - bottom, abs(end - start), Vector(left, bottom, min(start, end)))


def section(size, symbol, start, end):
    half = size[symbol] / 2
    if symbol in size["squares"]:
        return box(-half, half, -half, half, start, end)
    return cylinder(size[symbol], start, end)


def cut_square(side, cut, start, end):
    a, b = side / 2, side / 2 - cut
    corners = [(a, b), (b, a), (-b, a), (-a, b), (-a, -b), (-b, -a), (b, -a), (a, -b), (a, b)]
    return Part.Face(Part.makePolygon([Vector(x, y, start) for x, y in corners])).extrude(Vector(0, 0, end - start))


def fused(pieces):
    return pieces[0].fuse(pieces[1:]).removeSplitter()


def hole_centres(size, circle):
    count = int(size[circle + "_holes"])
    angles = [math.radians(size[circle + "_angle"] + 360 * index / count) for index in range(count)]
    return [(size[circle] / 2 * math.cos(angle), size[circle] / 2 * math.sin(angle)) for angle in angles]


def at_motor_flange(size, shape):
    if "m" not in size:
        return shape.translated(Vector(0, 0, -size["mp"]))
    shape.rotate(Vector(), Vector(0, 1, 0), -90)
    return shape.translated(Vector(size["m"], math.copysign(size["n"], size["H"] - 2 * size["h"]), -size["o"]))


def flange_back(size):
    return size["i2"] - max(size["lh"], size["tf"], size.get("tf1", 0)) - 2


def gear_unit(size):
    end = size["k1"] - 2 * size["o"] if "m" in size else -size["front_length"]
    pieces = [section(size, "b1", 0, size["f1"]), section(size, "nose_diameter", size["f1"], size["i3"])]
    if "b" in size:
        pieces.append(section(size, "b", size["f4"], size["f4"] + size["f3"]))
    if "c1" in size:
        pieces += [section(size, "a1", 0, -size["c1"]), section(size, "housing_diameter", -size["c1"], end)]
    else:
        pieces.append(section(size, "a1", 0, end))
    if "m" in size:
        right = size["m"] - size["adapter_length"]
        pieces.append(box(-size["k_overhang"], right, -size["h"], size["H"] - size["h"], end, -size["k1"]))
        pieces.append(at_motor_flange(size, section(size, "a", 0, size["adapter_length"])))
    else:
        pieces.append(section(size, "ap" if "ap" in size else "g", end, -size["mp"]))
    hole, depth = (size["s1"], size["c1"]) if "c1" in size else (size["s4"], size["t4"])
    cuts = [cylinder(hole, 0, -depth, x, y) for x, y in hole_centres(size, "e1")]
    if "bf" in size:
        cuts.append(section(size, "bf", flange_back(size), size["i3"]))
    return fused(pieces).cut(cuts)


def output(size):
    end = size["i2"]
    if "bf" not in size:
        shoulder = end - size["l"]
        shaft = fused([section(size, "collar_diameter", size["i3"], shoulder), section(size, "d", shoulder, end)])
        return shaft.cut(section(size, "s2", end, end - size["s2_depth"]))
    cuts = [section(size, "df", end, end - size["lh"])]
    for index, (x, y) in enumerate(hole_centres(size, "ef")):
        suffix = "1" if index == 0 and "sf1" in size else ""
        cuts.append(cylinder(size["sf" + suffix], end, end - size["tf" + suffix], x, y))
    return section(size, "bf", flange_back(size), end).cut(cuts)


def motor(size):
    g, cut, top, width = size["g"], size["corner_cut"], size["w1"], size["connector_width"]
    front = size["connector_length"] / 2 - size["connector_offset"]
    back, hood_end = front - size["connector_length"], front - 0.6 * size["connector_length"]
    height = top - g / 2
    socket = min(0.4 * width, 0.62 * height)
    sockets = [(side * 0.23 * width, top - 0.12 * height - socket / 2) for side in (-1, 1)]
    pieces = [
        cut_square(g, cut / 2, 0, -0.1 * g),
        cut_square(g, cut, -0.1 * g, 0.94 * front),
        cut_square(g, cut / 2, 0.94 * front, -size["motor_length"]),
        box(-width / 2, width / 2, g / 2, g / 2 + 0.15 * height, front, back),
        box(-width / 2, width / 2, g / 2, top, front, hood_end),
    ] + [cylinder(socket, hood_end, back, x, y) for x, y in sockets]
    bores = [cylinder(0.72 * socket, (hood_end + back) / 2, back, x, y) for x, y in sockets]
    return at_motor_flange(size, fused(pieces).cut(bores))


with open(os.environ["GEARFIT_DRIVES"], encoding="utf-8") as source:
    drives = json.load(source)
volumes = []
for number, drive in enumerate(drives):
    bodies = Part.makeCompound([gear_unit(drive), output(drive), motor(drive)])
    bodies.exportStep(os.path.join(os.environ["GEARFIT_OUT"], f"{number}.step"))
    if "GEARFIT_VOLUMES" in os.environ:
        volumes.append(bodies.Volume)
if volumes:
    with open(os.environ["GEARFIT_VOLUMES"], "w", encoding="utf-8") as target:
        json.dump(volumes, target)
