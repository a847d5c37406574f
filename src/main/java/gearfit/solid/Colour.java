package gearfit.solid;

import java.util.HexFormat;

/** An opaque sRGB colour, with each component from 0 to 255. */
public record Colour(int red, int green, int blue) {
    public Colour {
        if (((red | green | blue) & ~0xFF) != 0) {
            throw new IllegalArgumentException("A colour's components run from 0 to 255.");
        }
    }

    /** From a number such as {@code 0xB0B4BA}. */
    public static Colour of(int rgb) {
        return new Colour((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    public int rgb() {
        return (red << 16) | (green << 8) | blue;
    }

    /** As {@code #B0B4BA}. */
    public String hex() {
        return "#" + HexFormat.of().withUpperCase().toHexDigits(rgb()).substring(2);
    }
}
