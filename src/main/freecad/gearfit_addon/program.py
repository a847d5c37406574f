"""Finds the gearfit program and runs it."""

import json
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import FreeCAD

from . import FOLDER, GearfitError, language
from .language import text

VARIABLE = "GEARFIT_PROGRAM"
RECORD = FOLDER / "installation.json"

# The launcher of a checkout may have to build the program first.
_PATIENCE_S = 600
# gearfit's exit codes: yes and no; bad input and a failed environment.
_ANSWERS = (0, 1)
_REFUSALS = (2, 3)


def preferences():
    """The add-on's group among FreeCAD's parameters."""
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Gearfit")


def locate() -> list[str]:
    """The command that starts gearfit: from the preference, the variable, the installer's record or the PATH."""
    for origin, chosen in ((text("program.preference"), preferences().GetString("Program", "")),
                           (VARIABLE, os.environ.get(VARIABLE, ""))):
        if chosen.strip():
            found = shutil.which(os.path.expanduser(chosen.strip().strip('"')))
            if not found:
                raise GearfitError(text("program.no-program", origin=origin, chosen=chosen))
            return [found]
    for command in (_recorded(), ["gearfit"]):
        found = command and shutil.which(command[0])
        if found:
            return [found, *command[1:]]
    raise GearfitError(text("program.not-found"))


def run(arguments: list[str]) -> str:
    """Runs one command and returns its output. A 'no' is an answer too; a failure raises gearfit's own message."""
    return run_together(arguments)[0]


def ask(arguments: list[str]) -> dict:
    """Runs one command that has --json."""
    return parse(run(arguments))


def run_together(*runs: list[str]) -> list[str]:
    """Runs several commands side by side, since most of a run is Java's start."""
    start = [*locate(), f"--lang={language.tag()}"]
    commands = [start + arguments for arguments in runs]
    for command in commands:
        _refuse_shell_syntax(command)
    # The texts are looked up outside the pool, since only the main thread may ask FreeCAD for its language.
    try:
        with ThreadPoolExecutor() as pool:
            finished = list(pool.map(_start_and_wait, commands))
    except subprocess.TimeoutExpired:
        raise GearfitError(text("program.timeout", minutes=_PATIENCE_S // 60)) from None
    except (OSError, ValueError) as error:
        raise GearfitError(text("program.cannot-start", program=start[0], reason=error)) from None
    return [_output(done) for done in finished]


def parse(output: str) -> dict:
    """The output of a run with --json."""
    try:
        return json.loads(output)
    except ValueError:
        raise GearfitError(text("program.no-json")) from None


def _recorded() -> list[str]:
    try:
        return [str(word) for word in json.loads(RECORD.read_text(encoding="utf-8"))["command"]]
    except (OSError, ValueError, KeyError, TypeError):
        return []


def _start_and_wait(command: list[str]) -> subprocess.CompletedProcess:
    return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8",
                          errors="replace", env=_environment(), timeout=_PATIENCE_S, check=False,
                          creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0))


def _output(done: subprocess.CompletedProcess) -> str:
    # Java also ends with 1 when it cannot start, but then it prints no result.
    if done.returncode in _ANSWERS and done.stdout.strip():
        return done.stdout
    # In every language, a message of gearfit is a line that begins with one word and a colon.
    messages = re.findall(r"^\w+: (.*)", done.stderr, re.MULTILINE) if done.returncode in _REFUSALS else []
    raise GearfitError("\n".join(messages) or text("program.failed", program=done.args[0], code=done.returncode,
                                                   printed=done.stderr.strip()[-500:]))


def _refuse_shell_syntax(command: list[str]) -> None:
    """Windows hands a batch file to its shell whatever we ask for, and the arguments come from a document."""
    if command[0].lower().endswith((".cmd", ".bat")):
        for argument in command[1:]:
            if re.search(r'[&|<>^%!"\r\n]', argument):
                raise GearfitError(text("program.batch-file", argument=argument))


def _environment() -> dict[str, str]:
    """Java takes the character set of file names from the locale, and the plain C locale has no umlauts."""
    environment = dict(os.environ)
    locale = environment.get("LC_ALL") or environment.get("LC_CTYPE") or environment.get("LANG", "")
    if sys.platform == "linux" and "utf" not in locale.lower():
        environment["LC_ALL"] = "C.UTF-8"
    return environment
