"""The parametric drive."""

import json
from dataclasses import replace
from pathlib import Path

import FreeCAD

from gearfit_addon import GearfitError, drive, selection
from gearfit_addon.order import Order
from support import P431, SKEW, DocumentTest, own_bounds, runs


class DriveTest(DocumentTest):
    def test_insert_change_recompute_save_reopen(self):
        obj = drive.insert(self.document, P431)
        self.assertEqual(own_bounds(obj), [-49, 49, -49, 91, -203.5, 56])
        self.assertTrue(obj.Shape.isValid())

        obj.Placement = SKEW
        obj.Brake = True
        obj.Connector = "180"
        self.document.recompute()
        self.assertEqual(own_bounds(obj), [-49, 91, -49, 49, -252, 56])
        self.assertPlaced(obj.Shape.Placement, SKEW)

        before = runs()
        self.reopen()
        obj = self.document.Drive
        self.assertPlaced(obj.Placement, SKEW)
        self.assertEqual(own_bounds(obj), [-49, 91, -49, 49, -252, 56])
        obj.Placement = FreeCAD.Placement(FreeCAD.Vector(0, 0, 1000), FreeCAD.Rotation())
        self.document.recompute()
        self.assertAlmostEqual(obj.Shape.BoundBox.ZMax, 1056, 3)
        self.assertEqual(runs(), before, "Neither opening nor moving starts gearfit")

        obj.Encoder, obj.Detail, obj.Clearance = "optical", "envelope", 2.5
        self.document.recompute()
        self.assertEqual(own_bounds(obj), [-51.5, 93.5, -51.5, 51.5, -252 - 22 - 2.5, 56])
        self.assertEqual(len(obj.Shape.Solids), 1)
        self.assertEqual(obj.State, ["Up-to-date"])

    def test_a_bad_code_keeps_the_shape_and_is_marked_until_it_is_mended(self):
        obj = drive.insert(self.document, P431)
        obj.Code = "P231 EZ402U"
        self.document.recompute()
        self.assertIn("Invalid", obj.State)
        self.reopen()
        obj = self.document.Drive
        self.assertIn("P231 takes EZ2 and EZ3 motors", obj.Problem)
        self.assertEqual(obj.Label2, "OUT OF DATE, shows P431SGSS0100 EZ402U")
        self.assertEqual(own_bounds(obj), [-49, 49, -49, 91, -203.5, 56])
        self.assertNotIn("Up-to-date", obj.State)

        obj.Code = P431.code
        self.document.recompute()
        self.assertEqual((obj.State, obj.Problem, obj.Label2), (["Up-to-date"], "", P431.code))

    def test_a_refused_drive_adds_nothing_and_a_code_is_never_an_option(self):
        with self.assertRaisesRegex(GearfitError, "no type code"):
            drive.insert(self.document, Order(" "))
        with self.assertRaisesRegex(GearfitError, "HELP|help"):
            drive.insert(self.document, Order("--help"))
        self.assertEqual(self.document.Objects, [])

    def test_side_3_mirrors_a_right_angle_drive_whose_bodies_have_their_colours(self):
        obj = drive.insert(self.document, Order("PHQ731 K202 EZ401U", side="3"))
        self.assertIn("hole count", obj.Warnings)
        faces = [face.hashCode() for face in obj.Shape.Faces]

        def colours(solid):
            return {tuple(round(255 * share) for share in obj.FaceColours[faces.index(face.hashCode())][:3])
                    for face in solid.Faces}

        motor = min(obj.Shape.Solids, key=lambda solid: solid.BoundBox.XMin)
        output = max(obj.Shape.Solids, key=lambda solid: solid.BoundBox.ZMax)
        self.assertLess(motor.BoundBox.XMax, 0)
        self.assertEqual((colours(motor), colours(output)), ({(0x36, 0x3A, 0x40)}, {(0xC3, 0xC8, 0xCE)}))

    def test_tables_beside_the_document_are_read_again_on_rebuild(self):
        def holes():
            return len({(round(face.Surface.Center.x, 3), round(face.Surface.Center.y, 3)) for face in obj.Shape.Faces
                        if abs(getattr(face.Surface, "Radius", 0) - 5.5 / 2) < 1e-6})

        def assume(count):
            row = {"symbol": "e1_holes", "series": "PHA", "sizes": "5", "value": count}
            (tables / "holes.json").write_text(json.dumps({"format": 1, "table": "assumed", "rows": [row]}))

        tables = self.folder / "meine Maße"
        tables.mkdir()
        assume(16)
        order = Order("PHA522 EZ401U", tables="meine Maße")
        with self.assertRaisesRegex(GearfitError, "Save the document"):
            drive.insert(self.document, order)
        self.reopen()
        obj = drive.insert(self.document, order)
        self.assertEqual(holes(), 16)
        assume(4)
        drive.rebuild(obj)
        self.assertEqual(holes(), 4)

    def test_a_document_of_format_1_still_works_and_a_newer_one_is_left_alone(self):
        document = FreeCAD.openDocument(str(Path(__file__).with_name("format-1.FCStd")))
        obj = document.Drive
        self.assertTrue(drive.is_current(obj))
        obj.Brake = False
        document.recompute()
        self.assertEqual(own_bounds(obj)[4], -203.5)

        obj.GearfitFormat = drive.FORMAT + 1
        obj.Brake = True
        document.recompute()
        self.assertIn("newer gearfit", obj.Problem)
        self.assertEqual(own_bounds(obj)[4], -203.5)

    def test_a_candidate_for_a_duty_that_relies_on_a_brake_has_one(self):
        duty = self.folder / "hoist.yaml"
        duty.write_text("mechanism: {type: hoist, mass_kg: 50, drum_diameter_mm: 100, holding: brake}\n"
                        "moves: [{distance_mm: 300, time_s: 2, dwell_s: 5}]\n")
        best = selection.select(str(duty)).candidates[0]
        obj = drive.insert(self.document, selection.order_for(best, Order()))
        self.assertTrue(obj.Brake)
        self.assertAlmostEqual(obj.Shape.BoundBox.ZLength, best["length_mm"], 2)
        self.assertEqual(best["to_confirm"][0]["id"], "brake-torque")

    def test_a_selected_candidate_replaces_a_drive_in_its_place(self):
        duty = self.folder / "Hub für Achse.csv"
        duty.write_text("time_s,speed_rpm,torque_Nm\n1,100,20\n1,0,0\n")
        obj = drive.insert(self.document, Order("PHQ731 K202 EZ401U", brake=True, encoder="optical", side="3"))
        obj.Placement = SKEW
        found = selection.select(str(duty), drive.order_of(obj), "length")
        lengths = [each["length_mm"] for each in found.candidates]
        self.assertEqual(lengths, sorted(lengths))

        drive.change(obj, selection.order_for(found.candidates[0], drive.order_of(obj)))
        self.assertEqual(obj.Shown, found.candidates[0]["code"] + " brake optical")
        self.assertAlmostEqual(own_bounds(obj)[5] - own_bounds(obj)[4], lengths[0], 2)
        self.assertPlaced(obj.Placement, SKEW)

    def test_a_duty_that_nothing_carries_gives_the_nearest_misses(self):
        duty = self.folder / "heavy.csv"
        duty.write_text("time_s,speed_rpm,torque_Nm\n1,100,90000\n1,0,0\n")
        found = selection.select(str(duty), replace(P431, brake=True))
        self.assertEqual(found.candidates, [])
        self.assertIn("Nearest miss", found.remarks[0])
        with self.assertRaisesRegex(GearfitError, "missing.csv"):
            selection.select(str(self.folder / "missing.csv"))
