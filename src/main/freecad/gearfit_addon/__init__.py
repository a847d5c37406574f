"""The gearfit add-on for FreeCAD. All that it knows of drives comes from the gearfit program."""

from pathlib import Path

FOLDER = Path(__file__).resolve().parent.parent


class GearfitError(Exception):
    """Something that the user can mend. The message says how."""
