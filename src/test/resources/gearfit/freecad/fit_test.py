"""Check fit, and what it takes for the machine."""

import Draft
import Mesh
import Part
from FreeCAD import BoundBox, Placement, Rotation, Vector

from gearfit_addon import GearfitError, drive, fit, scene
from gearfit_addon.order import Order
from support import P431, SKEW, DocumentTest, plate, solid


def at(x: float = 0, y: float = 0, z: float = 0) -> Placement:
    return Placement(Vector(x, y, z), Rotation())


class MachineTest(DocumentTest):
    def cube(self, name: str, placement: Placement = Placement()):
        obj = self.document.addObject("Part::Box", name)
        obj.Placement = placement
        return obj

    def link(self, name: str, target, placement: Placement):
        link = self.document.addObject("App::Link", name)
        link.LinkedObject, link.Placement = target, placement
        return link


class SceneTest(MachineTest):
    def corners(self) -> dict[str, tuple]:
        """The least corner of each piece's mesh."""
        self.document.recompute()
        pieces = scene.pieces(self.document)
        corners = {}
        for piece in pieces:
            box = BoundBox()
            for point in piece.triangles()[0]:
                box.add(point)
            self.assertAlmostEqual(piece.bounds().Center.distanceToPoint(box.Center), 0, 3)
            corners[piece.name] = tuple(round(value, 3) for value in (box.XMin, box.YMin, box.ZMin))
        self.assertEqual(len(corners), len(pieces), "Nothing is found twice")
        return corners

    def test_parts_groups_and_links_nest(self):
        frame = self.document.addObject("App::Part", "Frame")
        frame.Placement = Placement(Vector(100, 0, 0), Rotation(Vector(0, 0, 1), 90))
        folder = frame.newObject("App::DocumentObjectGroup", "Folder")
        folder.addObject(self.cube("Post", at(20)))
        frame.addObject(self.cube("Hidden"))
        self.document.Hidden.Visibility = False
        self.document.addObject("App::DocumentObjectGroup", "Loose").addObject(self.cube("Foot", at(z=-50)))
        self.link("Copy", frame, at(y=500))
        self.link("Single", self.document.Post, at(z=7))
        self.link("Relative", self.document.Post, at(z=7)).LinkTransform = True
        self.link("Far", self.document.Copy, at(y=900))
        self.assertEqual(self.corners(), {
            "Frame / Post": (90, 20, 0), "Foot": (0, 0, -50), "Copy / Post": (20, 500, 0), "Single": (0, 0, 7),
            "Relative": (20, 0, 7), "Far / Post": (20, 900, 0)})
        frame.Visibility = False
        self.assertNotIn("Frame / Post", self.corners())

    def test_arrays_and_link_groups_give_each_member_once(self):
        post = self.cube("Post")
        row = self.link("Row", post, at(y=100))
        row.ElementCount = 2
        row.ElementList[1].Placement = at(30)
        packed = self.link("Packed", post, at(y=200))
        packed.ShowElement, packed.ElementCount, packed.PlacementList = False, 3, [at(), at(30), at(60)]
        packed.setElementVisible("1", False)
        group = self.document.addObject("App::LinkGroup", "Group")
        group.ElementList, group.Placement = [self.cube("Member", at(5))], at(y=300)
        Draft.make_ortho_array(post, Vector(0, 0, 40), n_x=2, n_y=1, n_z=1, use_link=True).Placement = at(y=400)
        post.Visibility = False
        self.assertEqual(sorted(self.corners().values()), sorted([
            (0, 100, 0), (30, 100, 0), (0, 200, 0), (60, 200, 0), (5, 300, 0), (0, 400, 0), (0, 400, 40)]))

    def test_bodies_booleans_and_meshes_count_by_their_result(self):
        body = self.document.addObject("PartDesign::Body", "Body")
        body.newObject("PartDesign::AdditiveBox", "Block")
        body.newObject("PartDesign::Plane", "Datum")
        body.Placement = at(z=30)
        cut = self.document.addObject("Part::Cut", "Cut")
        cut.Base, cut.Tool = self.cube("Stock"), self.cube("Cutter", at(-6))
        cut.Base.Visibility = cut.Tool.Visibility = False
        scan = self.document.addObject("Mesh::Feature", "Scan")
        scan.Mesh, scan.Placement = Mesh.createBox(2, 2, 2), at(50)
        solid(self.document, "Guide", Part.makeCircle(5))
        self.assertEqual(self.corners(), {"Body": (0, 0, 30), "Cut": (4, 0, 0), "Scan": (49, -1, -1)})

    def test_a_large_bore_is_meshed_within_the_chord_error(self):
        solid(self.document, "Drum", Part.makeCylinder(400, 10))
        points, triangles = scene.pieces(self.document)[0].triangles()
        mantle = [[points[i] for i in each] for each in triangles if len({points[i].z for i in each}) > 1]
        middles = [(corners[i] + corners[i - 1]) / 2 for corners in mantle for i in range(3)]
        self.assertGreater(min(Vector(point.x, point.y, 0).Length for point in middles), 400 - 0.03)


class FitTest(MachineTest):
    def test_a_seated_drive_clears_a_roller_until_it_gets_a_brake(self):
        machine = self.document.addObject("App::Part", "Axis")
        obj = drive.insert(self.document, P431)
        roller = solid(self.document, "Roller",
                       Part.makeCylinder(300, 200, Vector(-100, 0, -203.5 - 7 - 300), Vector(1, 0, 0)))
        roller.Label = "Walze #2 größer"
        machine.addObjects([obj, roller, solid(self.document, "Plate", plate())])
        machine.Placement = SKEW

        [seated] = fit.check(self.document, 5).drives
        self.assertEqual((seated.status, seated.obstacle), ("ok", "Machine: Axis / Walze #2 größer"))
        self.assertAlmostEqual(seated.distance, 7, delta=0.05)
        self.assertEqual(fit.check(self.document, 8).drives[0].status, "too-close")

        obj.Brake = True
        [braked] = fit.check(self.document).drives
        self.assertEqual((braked.status, braked.obstacle), ("collision", "Machine: Axis / Walze #2 größer"))

        obj.Code = "nonsense"
        with self.assertRaisesRegex(GearfitError, "Axis / Drive is out of date"):
            fit.check(self.document)

    def test_a_bore_that_is_too_small_is_a_misfit_and_missing_holes_are_to_confirm(self):
        drive.insert(self.document, P431)
        bracket = solid(self.document, "Bracket", Part.makeCylinder(90, 12).cut(Part.makeCylinder(35, 12)))
        [undrilled] = fit.check(self.document).drives
        self.assertEqual(undrilled.status, "ok")
        self.assertIn("4 holes for M6", undrilled.to_confirm[0])

        bracket.Shape = Part.makeCylinder(90, 12).cut(Part.makeCylinder(34.6, 12))
        [tight] = fit.check(self.document).drives
        self.assertEqual(tight.status, "misfit")
        self.assertIn("Ø69.2 mm", " ".join(tight.remarks))

    def test_links_are_drives_too_and_a_far_obstacle_is_found(self):
        obj = drive.insert(self.document, P431)
        self.link("Twin", obj, at(60))
        self.link("Alone", obj, at(5000))
        self.link("Scaled", obj, at(-9000)).Scale = 2
        self.link("Lost", None, at())
        self.document.addObject("Part::Cut", "Unfinished")
        self.cube("Wall", at(5000, 0, -203.5 - 10 - 800))
        report = fit.check(self.document)
        self.assertEqual([(each.name, each.status, each.obstacle) for each in report.drives], [
            ("Drive", "collision", "Twin"), ("Twin", "collision", "Drive"), ("Alone", "unverified", "Machine: Wall")])
        self.assertAlmostEqual(report.drives[2].distance, 800, delta=0.05)
        for doubt in ("Scaled is a scaled or mirrored drive", "Lost links to nothing", "Unfinished failed"):
            self.assertIn(doubt, " ".join(report.warnings))

    def test_drives_with_different_tables_see_each_other(self):
        (self.folder / "holes.json").write_text('{"format": 1, "table": "assumed", "rows": '
                                                '[{"symbol": "e1_holes", "series": "PHA", "sizes": "5", "value": 4}]}')
        drive.insert(self.document, P431)
        drive.insert(self.document, Order("PHA522 EZ401U", tables=str(self.folder))).Placement = at(60)
        report = fit.check(self.document)
        self.assertEqual([each.status for each in report.drives], ["collision", "collision"])
        self.assertTrue(any("hole count" in warning for warning in report.warnings))

    def test_a_document_without_drives_is_refused(self):
        self.cube("Wall")
        with self.assertRaisesRegex(GearfitError, "shows no drive"):
            fit.check(self.document)
