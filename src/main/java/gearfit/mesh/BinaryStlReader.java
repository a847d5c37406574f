package gearfit.mesh;

import static gearfit.solid.Vectors.length;

import gearfit.base.Messages;
import gearfit.input.text.UserFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Reads binary STL, whatever its header says. Normals and colours are ignored. */
final class BinaryStlReader {
    private static final int HEADER_BYTES = 84;
    private static final int FACET_BYTES = 50;
    private static final int POINT_BYTES = 12;
    private static final int FACETS_AT_ONCE = 2048;

    private BinaryStlReader() {}

    /** Whether the file is as long as its count of triangles says: the one sure sign of binary STL. */
    static boolean hasExactSize(UserFile file, byte[] head) {
        return head.length >= HEADER_BYTES && file.size() == HEADER_BYTES + FACET_BYTES * announced(head);
    }

    static void read(UserFile file, FacetCollector facets) {
        long count = count(file);
        facets.requireRoomFor(count);
        ByteBuffer bytes = ByteBuffer.allocate(FACETS_AT_ONCE * FACET_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        int[] corners = new int[3];
        try (InputStream in = file.stream()) {
            in.skipNBytes(HEADER_BYTES);
            for (int facet = 0; facet < count; facet++) {
                int start = (facet % FACETS_AT_ONCE) * FACET_BYTES;
                if (start == 0) {
                    int wanted = (int) Math.min(FACETS_AT_ONCE, count - facet) * FACET_BYTES;
                    if (in.readNBytes(bytes.array(), 0, wanted) < wanted) {
                        throw file.error(Messages.text("mesh.fileShrankWhileRead"));
                    }
                }
                for (int corner = 0; corner < 3; corner++) {
                    int at = start + POINT_BYTES * (corner + 1);
                    Vector3D point = Vector3D.of(bytes.getFloat(at), bytes.getFloat(at + 4), bytes.getFloat(at + 8));
                    if (!facets.isPlausible(length(point))) {
                        throw file.error(Messages.text("mesh.triangleCornerNoNumber", facet + 1));
                    }
                    corners[corner] = facets.sharedVertex(point);
                }
                facets.addTriangle(corners[0], corners[1], corners[2]);
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** Some exporters leave the count at zero, or pad the file. No triangle that is there may be left out. */
    private static long count(UserFile file) {
        if (file.size() < HEADER_BYTES) {
            throw file.error(Messages.text("mesh.fileTruncatedEndsWithin"));
        }
        long announced = announced(file.head(HEADER_BYTES));
        long present = (file.size() - HEADER_BYTES) / FACET_BYTES;
        if (present < announced) {
            throw file.error(Messages.text("mesh.fileTruncatedNoStl", announced, present));
        }
        if (present > announced && (file.size() - HEADER_BYTES) % FACET_BYTES != 0 && !endsInZeros(file, announced)) {
            throw file.error(Messages.text("mesh.fileDamagedHeaderAnnounces", announced));
        }
        return present;
    }

    private static boolean endsInZeros(UserFile file, long triangles) {
        try (InputStream in = new BufferedInputStream(file.stream())) {
            in.skipNBytes(HEADER_BYTES + FACET_BYTES * triangles);
            int next = in.read();
            while (next == 0) {
                next = in.read();
            }
            return next < 0;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private static long announced(byte[] head) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER_BYTES - Integer.BYTES));
    }
}
