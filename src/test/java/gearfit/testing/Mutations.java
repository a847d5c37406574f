package gearfit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.base.BadInputException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Random;

/** Seeded damage to valid input, for showing that a parser always gives a result or a clear error. */
public final class Mutations {
    private static final int MOST_CHANGES = 4;
    private static final int LONGEST_SLICE = 24;
    private static final List<String> SPLINTERS = List.of(
            ("\n|\r|\t| |,|;|:|.|\"|'|\\|#|_|-|+|0|9|e|{|}|[|]|&a |*a|\0|\u00a0|\u2212|\ufeff|ß|😀|NaN|Infinity|null"
                            + "|1e999|1e-999|-1|1,500|1.500|2147483648|99999999999999999999")
                    .split("\\|"));

    private Mutations() {}

    /** Reads one damaged input. */
    @FunctionalInterface
    public interface Parser<T> {
        void read(T input) throws Exception;
    }

    /** How many damaged inputs gave a result, and how many a clear error. */
    public record Outcome(int accepted, int refused) {}

    /** Fails, with the input that did it, if the parser throws anything but a {@link BadInputException}. */
    public static Outcome fuzz(byte[] sample, long seed, int rounds, Parser<byte[]> parser) {
        Random random = new Random(seed);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] input = mutate(sample, random);
            try {
                parser.read(input);
            } catch (BadInputException e) {
                assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception", "java.lang");
                refused++;
            } catch (Exception | StackOverflowError | OutOfMemoryError | AssertionError e) {
                String shown =
                        input.length > 4000 ? "long" : Base64.getEncoder().encodeToString(input);
                throw new AssertionError(e + " in round " + round + " of seed " + seed + "; Base64 input: " + shown, e);
            }
        }
        return new Outcome(rounds - refused, refused);
    }

    /** As {@link #fuzz}, for a parser of text. */
    public static Outcome fuzzText(String sample, long seed, int rounds, Parser<String> parser) {
        return fuzz(
                sample.getBytes(StandardCharsets.UTF_8),
                seed,
                rounds,
                bytes -> parser.read(new String(bytes, StandardCharsets.UTF_8)));
    }

    /** A copy with a few bytes flipped, dropped, repeated, moved, inserted or cut off. */
    public static byte[] mutate(byte[] sample, Random random) {
        byte[] bytes = sample;
        for (int left = 1 + random.nextInt(MOST_CHANGES); left > 0 && bytes.length > 0; left--) {
            bytes = changeOnce(bytes, random);
        }
        return bytes;
    }

    /** As {@link #mutate(byte[], Random)}, for text. */
    public static String mutate(String sample, Random random) {
        return new String(mutate(sample.getBytes(StandardCharsets.UTF_8), random), StandardCharsets.UTF_8);
    }

    private static byte[] changeOnce(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        int length = 1 + random.nextInt(Math.min(LONGEST_SLICE, bytes.length - at));
        byte[] splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(StandardCharsets.UTF_8);
        byte[] slice = new byte[length];
        System.arraycopy(bytes, at, slice, 0, length);
        return switch (random.nextInt(10)) {
            case 0 -> splice(bytes, at, 1, (byte) (bytes[at] ^ 1 << random.nextInt(Byte.SIZE)));
            case 1 -> splice(bytes, at, 1, (byte) random.nextInt());
            case 2 -> splice(bytes, at, 1);
            case 3 -> splice(bytes, at, length);
            case 4 -> splice(bytes, at, 0, slice);
            case 5 -> splice(bytes, random.nextInt(bytes.length), 0, slice);
            case 6 -> splice(bytes, at, bytes.length - at);
            case 7 -> splice(bytes, at, 1, splinter);
            default -> splice(bytes, at, 0, splinter);
        };
    }

    private static byte[] splice(byte[] bytes, int at, int dropped, byte... inserted) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        out.writeBytes(inserted);
        out.write(bytes, at + dropped, bytes.length - at - dropped);
        return out.toByteArray();
    }
}
