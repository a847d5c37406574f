"""Finds the gearfit program and runs it."""

import json
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import FreeCAD

from . import FOLDER, GearfitError

VARIABLE = "GEARFIT_PROGRAM"
RECORD = FOLDER / "installation.json"

# The launcher of a checkout may have to build the program first.
_PATIENCE_S = 600
_ANSWERS = (0, 1)


@dataclass(frozen=True)
class Answer:
    """What one run printed."""

    output: str
    warnings: list[str]

    def json(self) -> dict:
        """The output of a run with --json."""
        try:
            return json.loads(self.output)
        except ValueError:
            raise GearfitError("gearfit gave no JSON. Check the program under Preferences > gearfit.") from None


def preferences():
    """The add-on's group among FreeCAD's parameters."""
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Gearfit")


def locate() -> list[str]:
    """The command that starts gearfit: from the preference, the variable, the installer's record or the PATH."""
    for origin, chosen in (("Preferences > gearfit", preferences().GetString("Program", "")),
                           (VARIABLE, os.environ.get(VARIABLE, ""))):
        if chosen.strip():
            found = shutil.which(os.path.expanduser(chosen.strip().strip('"')))
            if not found:
                raise GearfitError(f"{origin} names '{chosen}', which is no program. Correct it, or clear it.")
            return [found]
    for command in (_recorded(), ["gearfit"]):
        found = command and shutil.which(command[0])
        if found:
            return [found, *command[1:]]
    raise GearfitError("The gearfit program was not found. Run 'gearfit freecad install', or choose the program "
                       "under Preferences > gearfit.")


def run(arguments: list[str]) -> Answer:
    """Runs one command. A 'no', such as a collision, is an answer; a failure raises gearfit's own message."""
    return _run(locate() + arguments)


def run_together(*runs: list[str]) -> list[Answer]:
    """Runs several commands side by side, since most of a run is Java's start."""
    command = locate()
    with ThreadPoolExecutor() as pool:
        return list(pool.map(_run, [command + arguments for arguments in runs]))


def _recorded() -> list[str]:
    try:
        return [str(word) for word in json.loads(RECORD.read_text(encoding="utf-8"))["command"]]
    except (OSError, ValueError, KeyError, TypeError):
        return []


def _run(command: list[str]) -> Answer:
    _refuse_shell_syntax(command)
    try:
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8",
                              errors="replace", env=_environment(), timeout=_PATIENCE_S, check=False,
                              creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0))
    except subprocess.TimeoutExpired:
        raise GearfitError(f"gearfit gave no answer in {_PATIENCE_S // 60} minutes, and was stopped.") from None
    except (OSError, ValueError) as error:
        raise GearfitError(f"Cannot start {command[0]}: {error}") from None
    # Java also ends with 1 when it cannot start, but then it prints no result.
    if done.returncode not in _ANSWERS or not done.stdout.strip():
        raise GearfitError("\n".join(_messages(done.stderr, "error: "))
                           or f"{command[0]} ended with code {done.returncode}. {done.stderr.strip()[-500:]}")
    return Answer(done.stdout, _messages(done.stderr, "warning: "))


def _refuse_shell_syntax(command: list[str]) -> None:
    """Windows hands a batch file to its shell whatever we ask for, and the arguments come from a document."""
    if command[0].lower().endswith((".cmd", ".bat")):
        for argument in command[1:]:
            if re.search(r'[&|<>^%!"\r\n]', argument):
                raise GearfitError(f"A batch file cannot be given '{argument}' safely. Leave out & | < > ^ % ! \", "
                                   "or clear the preference and run 'gearfit freecad install'.")


def _environment() -> dict[str, str]:
    """Java takes the character set of file names from the locale, and the plain C locale has no umlauts."""
    environment = dict(os.environ)
    locale = environment.get("LC_ALL") or environment.get("LC_CTYPE") or environment.get("LANG", "")
    if sys.platform == "linux" and "utf" not in locale.lower():
        environment["LC_ALL"] = "C.UTF-8"
    return environment


def _messages(printed: str, prefix: str) -> list[str]:
    return [line[len(prefix):] for line in printed.splitlines() if line.startswith(prefix)]
