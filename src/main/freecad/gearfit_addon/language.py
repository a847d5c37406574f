"""The add-on's texts in FreeCAD's language. Each language has a file in the folder 'texts'."""

import json
from functools import lru_cache

import FreeCAD

from . import FOLDER

# By FreeCAD's name of the language.
_TAGS = {"German": "de"}


def tag() -> str:
    """The language as gearfit's --lang names it. English stands in for those that have no texts."""
    if FreeCAD.GuiUp:
        import FreeCADGui
        name = FreeCADGui.getLocale()
    else:
        name = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/General").GetString("Language", "")
    return _TAGS.get(name, "en")


def text(key: str, **arguments: object) -> str:
    """The text with its gaps filled. A float is written as by ``number``."""
    shown = {name: number(value) if isinstance(value, float) else value for name, value in arguments.items()}
    return _texts(tag())[key].format(**shown)


def word(name: str) -> str:
    """How to show one of gearfit's ids or option values. One without a text, as of a newer gearfit, stays."""
    return _texts(tag()).get(f"word.{name}", name)


def number(value: float, form: str = "g") -> str:
    """With the language's decimal mark."""
    return format(value, form).replace(".", _texts(tag())["decimal-mark"])


@lru_cache
def _texts(language: str) -> dict[str, str]:
    return json.loads((FOLDER / "texts" / f"{language}.json").read_text(encoding="utf-8"))
