"""Asks gearfit for solids and type codes."""

import re
import tempfile
from dataclasses import dataclass
from pathlib import Path

import Part

from . import GearfitError, program
from .language import text
from .order import Order

Colour = tuple[float, float, float]


@dataclass(frozen=True)
class Model:
    """A drive's bodies in its own frame, and what gearfit says about them."""

    shape: Part.Shape
    face_colours: list[Colour]
    designation: str
    pilot: float
    warnings: list[str]


def build(order: Order) -> Model:
    """Raises gearfit's message if there is no such drive."""
    if not order.code.strip():
        raise GearfitError(text("model.no-code"))
    # After "--", a code cannot be taken for an option.
    drive = [*order.flags(), "--", order.code]
    with tempfile.TemporaryDirectory(prefix="gearfit-") as folder:
        step = Path(folder, "drive.step")
        _, described = program.run_together(["model", f"--output={step}", *drive], ["info", "--json", *drive])
        info = program.parse(described)
        solids = Part.read(str(step)).Solids
        colours = _solid_colours(step.read_text(encoding="ascii"))
    if not solids or len(solids) != len(colours):
        raise GearfitError(text("model.unreadable"))
    return Model(shape=Part.makeCompound(solids),
                 face_colours=[colour for solid, colour in zip(solids, colours) for _ in solid.Faces],
                 designation=info["label"],
                 pilot=next(row["value"] for row in info["dimensions"] if row["symbol"] == "b1"),
                 warnings=info["warnings"])


def known_codes() -> list[str]:
    """A code for each pairing of gear unit and motor, without a ratio."""
    listed = program.ask(["list", "--json"])
    return [f"{each['gear_unit']} {each['motor']}" for series in listed["series"] for each in series["pairings"]]


def _solid_colours(step: str) -> list[Colour]:
    """Part.read drops colours, and the importer that keeps them needs a window and makes objects of its own."""
    entities = dict(re.findall(r"^#(\d+)=([^;]*);", step, re.MULTILINE))
    colours = []
    for entity in entities.values():
        if entity.startswith("STYLED_ITEM"):
            # The first reference of each style leads on toward its colour.
            while not entity.startswith("COLOUR_RGB"):
                entity = entities[re.search(r"#(\d+)", entity)[1]]
            colours.append(tuple(float(share) for share in entity.rstrip(")").split(",")[1:]))
    return colours
