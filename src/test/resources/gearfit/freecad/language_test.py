"""The add-on in German."""

import json
import re
from string import Formatter

import FreeCAD

from gearfit_addon import FOLDER, GearfitError, drive, language, program, seat
from gearfit_addon.order import Order
from support import DocumentTest


def texts(tag: str) -> dict[str, str]:
    return json.loads((FOLDER / "texts" / f"{tag}.json").read_text(encoding="utf-8"))


def arguments(tag: str) -> dict[str, set[str]]:
    return {key: {name for _, name, _, _ in Formatter().parse(text) if name is not None}
            for key, text in texts(tag).items()}


class LanguageTest(DocumentTest):
    def speak(self, name: str) -> None:
        general = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/General")
        general.SetString("Language", name)
        self.addCleanup(general.RemString, "Language")

    def test_every_language_has_every_key_with_the_same_arguments(self):
        for file in (FOLDER / "texts").iterdir():
            self.assertEqual(arguments(file.stem), arguments("en"), file.name)

    def test_every_key_in_the_source_has_a_text(self):
        source = "".join(file.read_text(encoding="utf-8") for file in FOLDER.rglob("*.py"))
        keys = set(re.findall(r"""\btext\(["']([^"']+)""", source))
        self.assertGreater(len(keys), 50)
        self.assertEqual(keys - texts("en").keys(), set())

    def test_other_languages_get_english(self):
        self.speak("French")
        self.assertEqual(language.tag(), "en")

    def test_the_addon_and_the_program_speak_german(self):
        self.speak("German")
        self.assertIn("Die Bohrung hat Ø72,5 mm", seat.pilot_warnings(72.5, 70.0)[0])
        with self.assertRaisesRegex(GearfitError, "^Es gibt keinen Befehl"):
            program.run(["modle"])

    def test_a_document_does_not_depend_on_the_language(self):
        def stored(obj) -> tuple:
            return obj.PropertiesList, obj.BuiltFrom, obj.Encoder, obj.getEnumerationsOfProperty("Detail")

        order = Order("P431SGSS0100 EZ402U", encoder="optical", detail="envelope")
        english = stored(drive.insert(self.document, order))
        self.speak("German")
        self.assertEqual(stored(drive.insert(self.document, order)), english)
        self.reopen()
        self.assertTrue(all(map(drive.is_current, self.document.Objects)))
