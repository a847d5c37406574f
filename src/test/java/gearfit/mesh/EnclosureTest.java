package gearfit.mesh;

import static gearfit.mesh.Soup.box;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class EnclosureTest {
    private static final Soup BLOCK = box(-100, -100, -100, 100, 100, 100);
    private static final Soup GUARD =
            Soup.of(BLOCK, box(-98, -98, -98, 98, 98, 98).flipped());

    @Test
    void aBlockHoldsItsPointsHoweverUntidyItIs() {
        assertInside(true, BLOCK);
        assertInside(true, BLOCK.flipped());
        assertInside(true, BLOCK.flipped(i -> i % 2 == 0));
        assertInside(true, BLOCK.without(i -> i < 2));
        assertInside(true, BLOCK.without(i -> i < 2).flipped());
        assertInside(true, BLOCK.without(i -> i < 2).flipped(i -> i % 3 == 0));
        assertInside(true, BLOCK.without(i -> i == 0 || i == 3));
        assertInside(true, BLOCK.without(i -> i < 4));
        assertInside(true, Soup.of(BLOCK, BLOCK));
        assertInside(true, Soup.of(BLOCK, BLOCK.moved(30, 20, 10)));
        assertInside(true, box(-400, -400, -100, 400, 400, 100).without(i -> i < 2));
    }

    @Test
    void aCavityIsNoMaterial() {
        assertInside(false, GUARD);
        assertInside(false, GUARD.flipped());
        assertInside(false, GUARD.flipped(i -> i % 7 == 0));
        assertInside(false, GUARD.without(i -> i % 12 < 2));
        assertInside(false, Soup.plate(400, 300, 100, 32).moved(0, 0, -150));
    }

    @Test
    void sheetsAreNoMaterial() {
        Soup wide = box(-60, -60, -60, 900, 900, 900);
        Soup flat = box(-500, -500, -100, 500, 500, 100);

        assertInside(false, wide.without(i -> i >= 2));
        assertInside(false, wide.without(i -> i % 4 >= 2));
        assertInside(false, wide.without(i -> i % 4 >= 2).flipped());
        assertInside(false, flat.without(i -> i >= 4).flipped());
        assertInside(false, flat.without(i -> i >= 4).flipped(i -> i < 2));
    }

    @Test
    void aCornerOfSheetsIsDoubted() {
        Triangles corner =
                box(-60, -60, -60, 900, 900, 900).without(i -> i % 4 >= 2).mesh();

        assertThat(Enclosure.of(corner, Vector3D.ZERO)).isEqualTo(Enclosure.AMONG_SHEETS);
    }

    private static void assertInside(boolean expected, Soup soup) {
        Random random = new Random(4);
        for (int round = 0; round < 25; round++) {
            AffineTransformMatrix3D pose = Soup.anyPose(random, 5000);
            Enclosure found = Enclosure.of(soup.transformed(pose).mesh(), pose.apply(Soup.anyPoint(random, 25)));
            assertThat(found.isInside()).as("%s in round %d", found, round).isEqualTo(expected);
        }
    }
}
