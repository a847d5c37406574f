"""Landing on a bore."""

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

from gearfit_addon import GearfitError, drive, seat
from support import P431, SKEW, DocumentTest, plate, rim, solid

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)


class SeatTest(DocumentTest):
    def assertSeat(self, found: seat.Seat, frame: Placement, z: float, direction: int, diameter: float = 70) -> None:
        self.assertAlmostEqual(found.placement.Base.distanceToPoint(frame.multVec(Z * z)), 0, 6)
        self.assertAlmostEqual(found.placement.Rotation.multVec(Z).dot(frame.Rotation.multVec(Z)), direction, 9)
        up = frame.Rotation.inverted().multVec(found.placement.Rotation.multVec(Y))
        self.assertAlmostEqual(max(abs(up.x), abs(up.y)), 1, 9, "The drive stands square to the plate")
        self.assertAlmostEqual(found.diameter, diameter)
        self.assertTrue(found.on_face)

    def test_the_shaft_points_into_the_material_from_either_side_through_parts_and_links(self):
        inner_place, own_place = Placement(Vector(5, 6, 7), Rotation(X, 90)), Placement(X * 40, Rotation(Y, 25))
        outer, inner = self.document.addObject("App::Part", "Outer"), self.document.addObject("App::Part", "Inner")
        obj = solid(self.document, "Plate", plate())
        outer.addObject(inner)
        inner.addObject(obj)
        outer.Placement, inner.Placement, obj.Placement = SKEW, inner_place, own_place
        link = self.document.addObject("App::Link", "Link")
        link.LinkedObject, link.Placement = inner, Placement(Z * 900, Rotation(Y, 70))
        self.document.recompute()

        for z, direction in ((0, 1), (12, -1)):
            edge = rim(plate(), 70, z)
            self.assertSeat(seat.find(outer, f"Inner.Plate.{edge}"), SKEW * inner_place * own_place, z, direction)
            self.assertSeat(seat.find(link, f"Plate.{edge}"), link.Placement * own_place, z, direction)

    def test_either_edge_of_a_chamfer_gives_the_face_and_the_bore(self):
        shape = plate()
        shape = shape.makeChamfer(2, [shape.getElement(rim(shape, 70, 12))])
        obj = solid(self.document, "Plate", shape)
        for edge in (rim(shape, 74, 12), rim(shape, 70, 10)):
            self.assertSeat(seat.find(obj, edge), Placement(), 12, -1)

    def test_the_connector_points_up_on_an_upright_plate(self):
        obj = solid(self.document, "Plate", plate())
        obj.Placement = Placement(Vector(), Rotation(Y, 90))
        self.assertAlmostEqual(seat.find(obj, rim(plate(), 70, 0)).placement.Rotation.multVec(Y).z, 1)

    def test_a_bare_circle_has_no_side_and_a_straight_edge_is_refused(self):
        self.assertFalse(seat.find(solid(self.document, "Circle", Part.makeCircle(35)), "Edge1").on_face)
        with self.assertRaisesRegex(GearfitError, "not circular"):
            seat.find(solid(self.document, "Box", Part.makeBox(1, 1, 1)), "Edge1")

    def test_a_drive_lands_on_the_bore_warns_of_its_diameter_and_flips(self):
        obj = drive.insert(self.document, P431, seat.find(solid(self.document, "Plate", plate(72)),
                                                          rim(plate(72), 72, 12)))
        self.assertAlmostEqual(obj.Shape.BoundBox.ZMin, 12 - 56, 3)
        self.assertIn("The bore is Ø72 mm, but the drive's pilot is Ø70 mm", obj.Warnings)
        obj.Bore = 70.03
        drive.flip(obj)
        self.assertEqual(obj.Warnings, "")
        self.assertPlaced(obj.Placement, FreeCAD.Placement(Z * 12, Rotation()))
