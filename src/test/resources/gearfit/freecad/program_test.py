"""Finding and running the program."""

import os
from unittest import mock

from gearfit_addon import GearfitError, drive, program
from support import P431, DocumentTest, own_bounds


class ProgramTest(DocumentTest):
    def script(self, name: str, body: str = "") -> str:
        file = self.folder / name
        file.write_text(f"#!/bin/sh\n{body}\n")
        file.chmod(0o755)
        return str(file)

    def use(self, script: str) -> None:
        program.preferences().SetString("Program", script)
        self.addCleanup(program.preferences().RemString, "Program")

    def test_preference_then_variable_then_record_then_path(self):
        on_path, variable, preferred = self.script("gearfit"), self.script("variable"), self.script("preferred")
        with mock.patch.dict(os.environ, PATH=str(self.folder), GEARFIT_PROGRAM=""):
            with mock.patch.object(program, "RECORD", self.folder / "none.json"):
                self.assertEqual(program.locate(), [on_path])
            self.assertEqual(program.locate()[-1], "gearfit.cli.Main")
            os.environ["GEARFIT_PROGRAM"] = variable
            self.assertEqual(program.locate(), [variable])
            self.use(preferred)
            self.assertEqual(program.locate(), [preferred])
            self.use(preferred + " gone")
            with self.assertRaisesRegex(GearfitError, "Preferences > gearfit names '.* gone'"):
                program.locate()

    def test_arguments_arrive_as_they_are(self):
        self.use(self.script("echo", 'printf "%s|" "$@"; echo "warning: Maß" >&2'))
        self.assertEqual(program.run(["a b", "$HOME;", "ä'\""]), "--lang=en|a b|$HOME;|ä'\"|")

    def test_a_refusal_is_read_whatever_its_prefix(self):
        self.use(self.script("refuses", "printf 'Picked up options: x\\nErreur: a: b\\nFehler: c\\n' >&2; exit 2"))
        with self.assertRaisesRegex(GearfitError, "^a: b\nc$"):
            program.run(["list"])

    def test_a_batch_file_gets_no_shell_syntax(self):
        self.use(self.script("gearfit.cmd", "echo ran"))
        self.assertEqual(program.run(["P431 EZ402U"]), "ran\n")
        with self.assertRaisesRegex(GearfitError, "batch file"):
            program.run(["R&D"])

    def test_a_java_that_cannot_start_is_no_answer(self):
        self.use(self.script("broken", "echo 'Unable to access jarfile' >&2; exit 1"))
        with self.assertRaisesRegex(GearfitError, "ended with code 1. Unable to access jarfile"):
            program.run(["list"])

    def test_without_the_program_a_drive_opens_and_moves_but_cannot_change(self):
        drive.insert(self.document, P431)
        with mock.patch.dict(os.environ, PATH=str(self.folder), GEARFIT_PROGRAM=""), \
                mock.patch.object(program, "RECORD", self.folder / "none.json"):
            self.reopen()
            obj = self.document.Drive
            obj.Placement.Base.x = 10
            self.document.recompute()
            self.assertEqual(obj.State, ["Up-to-date"])
            obj.Brake = True
            self.document.recompute()
        self.assertIn("program was not found", obj.Problem)
        self.assertEqual(own_bounds(obj)[4], -203.5)
