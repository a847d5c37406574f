"""Check fit: hands the document to 'gearfit layout' as a mesh and a list of placed drives."""

import json
import tempfile
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Optional

import FreeCAD

from . import GearfitError, drive, program, scene
from .language import text
from .order import tables_flag
from .scene import Piece
from .seat import pilot_warnings

# Pieces farther than this from every drive are meshed only if nothing is found nearer.
_NEAR_MM = 500


@dataclass(frozen=True)
class DriveFit:
    """The answer for one drive."""

    name: str
    designation: str
    #: ok, unverified, too-close, misfit or collision
    status: str
    distance: Optional[float]
    obstacle: str
    remarks: list[str]
    to_confirm: list[str]


@dataclass(frozen=True)
class Report:
    """The answer for a document."""

    drives: list[DriveFit]
    warnings: list[str]


def check(document, clearance: float = 0) -> Report:
    """Checks each visible drive against all else that is visible. Closer than the clearance is 'too-close'."""
    for obj in filter(drive.is_drive, document.Objects):
        drive.revive(obj)
    document.recompute()
    pieces = _named_apart(scene.pieces(document))
    by_tables: dict[str, list[Piece]] = {}
    for piece in filter(Piece.is_drive, pieces):
        obj = piece.source
        if not drive.is_current(obj):
            raise GearfitError(text("fit.out-of-date", name=piece.name, problem=obj.Problem))
        by_tables.setdefault(drive.tables_folder(obj.Document, obj.Tables), []).append(piece)
    if not by_tables:
        raise GearfitError(text("fit.no-drive"))
    missing = _missing_parts(document, pieces)
    fits, warnings = [], missing + _notes(pieces)
    # A run knows one set of tables. To it, the drives of other tables are parts of the machine.
    for tables, drives in by_tables.items():
        names = {piece.name for piece in drives}
        machine = [piece for piece in pieces if piece.name not in names]
        answer = _check_near_first(document.Label, drives, machine, clearance, tables)
        fits += [_fit(piece, entry, missing) for piece, entry in zip(drives, answer["drives"])]
        warnings += answer["warnings"]
    return Report(fits, list(dict.fromkeys(warnings)))


def _named_apart(pieces: list[Piece]) -> list[Piece]:
    """Names on one line, no two of which gearfit takes for the same."""
    taken: set[str] = set()
    counts: Counter = Counter()
    named = []
    for piece in pieces:
        name = stem = " ".join(piece.name.split())[:150] or piece.source.Name
        while name.casefold() in taken:
            counts[stem] += 1
            name = f"{stem} ({counts[stem] + 1})"
        taken.add(name.casefold())
        named.append(replace(piece, name=name))
    return named


def _missing_parts(document, pieces: list[Piece]) -> list[str]:
    """What may be missing from the machine, so that no drive can be ok."""
    shown = [obj for obj in document.Objects if obj.Visibility]
    missing = [text("fit.failed-part", name=obj.Label)
               for obj in shown + [piece.source for piece in pieces] if "Invalid" in obj.State]
    return missing + [text("fit.broken-link", name=obj.Label)
                      for obj in shown if obj.isDerivedFrom("App::Link") and not obj.LinkedObject]


def _notes(pieces: list[Piece]) -> list[str]:
    notes = [text("fit.scaled-drive", name=piece.name)
             for piece in pieces if drive.is_drive(piece.source) and not piece.is_drive()]
    if all(map(Piece.is_drive, pieces)):
        notes.append(text("fit.no-machine"))
    return notes


def _check_near_first(title: str, drives: list[Piece], machine: list[Piece], clearance: float, tables: str) -> dict:
    reach = _NEAR_MM + clearance + max(piece.source.CableSpace.Value for piece in drives)
    zones = [piece.bounds() for piece in drives]
    for zone in zones:
        zone.enlarge(reach)
    near = [piece for piece in machine if any(map(piece.bounds().intersect, zones))]
    if len(near) < len(machine):
        answer = _layout(title, drives, near, clearance, tables)
        if all(entry["min_distance_mm"] is not None and entry["min_distance_mm"] < reach for entry in answer["drives"]):
            return answer
    return _layout(title, drives, machine, clearance, tables)


def _layout(title: str, drives: list[Piece], machine: list[Piece], clearance: float, tables: str) -> dict:
    layout = {"clearance_mm": clearance, "drives": [_entry(piece) for piece in drives]}
    with tempfile.TemporaryDirectory(prefix="gearfit-") as folder:
        if machine:
            _write_obj(Path(folder, "machine.obj"), machine)
            layout["machine"] = [{"file": "machine.obj", "unit": "mm", "name": title}]
        file = Path(folder, "layout.json")
        file.write_text(json.dumps(layout), encoding="utf-8")
        return program.ask(["layout", "--json", *tables_flag(tables), str(file)])


def _entry(piece: Piece) -> dict:
    order = drive.order_of(piece.source)
    placement = FreeCAD.Placement(piece.matrix)
    return {"name": piece.name, "code": order.code, **order.options(),
            "origin": list(placement.Base),
            "axis": list(placement.Rotation.multVec(FreeCAD.Vector(0, 0, 1))),
            "up": list(placement.Rotation.multVec(FreeCAD.Vector(0, 1, 0))),
            "cable_space_mm": piece.source.CableSpace.Value}


def _write_obj(file: Path, machine: list[Piece]) -> None:
    """OBJ rather than STL, since it names its parts and keeps its precision far from the origin."""
    with file.open("w", encoding="utf-8") as out:
        first = 1
        for piece in machine:
            points, triangles = piece.triangles()
            if not triangles:
                raise GearfitError(text("fit.no-mesh", name=piece.name))
            out.write(f"o {piece.name}\n")
            out.writelines(f"v {point.x:.4f} {point.y:.4f} {point.z:.4f}\n" for point in points)
            out.writelines(f"f {a + first} {b + first} {c + first}\n" for a, b, c in triangles)
            first += len(points)


def _fit(piece: Piece, entry: dict, missing: list[str]) -> DriveFit:
    contacts = entry["collisions"] or [entry["in_cable_space"] or entry["nearest"]]
    obstacles = dict.fromkeys(contact["obstacle"] for contact in contacts if contact)
    obj = piece.source
    status, remarks, seat = entry["status"], entry["findings"] + entry["hints"], entry["seat"]
    if seat["status"] == "matches":
        remarks.append(seat["text"])
    # Where the plate is hidden, only the bore that the drive was placed on is known.
    wrong_bore = pilot_warnings(obj.Bore.Value, obj.Pilot.Value) if seat["status"] == "none" else []
    if wrong_bore and status != "collision":
        status = "misfit"
    if missing and status == "ok":
        status = "unverified"
        remarks += missing
    return DriveFit(piece.name, obj.Shown, status, entry["min_distance_mm"], ", ".join(obstacles),
                    remarks + wrong_bore, [point["text"] for point in entry["to_confirm"]])
