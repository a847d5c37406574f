package gearfit.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextStyleTest {
    private static final TextStyle STYLE = TextStyle.points(10);

    @Test
    void wrapsAtSpacesAndLineEnds() {
        assertThat(STYLE.wrap("one two three\r\nfour", STYLE.width("one two t")))
                .containsExactly("one two", "three", "four");
        assertThat(STYLE.wrap(" \n", 50)).isEmpty();
    }

    @Test
    void textThatJustFitsIsLeftWhole() {
        String text = "Förderband 7";

        assertThat(STYLE.shorten(text, STYLE.width(text))).isEqualTo(text);
        assertThat(STYLE.wrap(text, STYLE.width(text))).containsExactly(text);
        assertThat(STYLE.shorten(text, STYLE.width(text) - 0.01))
                .startsWith("Förder")
                .endsWith("…");
    }

    @Test
    void anyTextStaysWithinItsWidthAndLosesNoLetter() {
        Random random = new Random(1);
        List<String> letters = List.of("W", "i", " ", "ü", "输", "😀", "ש", "\n");
        for (int trial = 0; trial < 200; trial++) {
            StringBuilder built = new StringBuilder();
            random.ints(random.nextInt(300), 0, letters.size()).forEach(i -> built.append(letters.get(i)));
            String text = built.toString();
            double width = 8 + random.nextInt(80);

            assertThat(STYLE.wrap(text, width)).allMatch(line -> STYLE.width(line) <= width);
            assertThat(String.join("", STYLE.wrap(text, width))).isEqualToIgnoringWhitespace(text);
            assertThat(STYLE.wrap(text, width, 2)).hasSizeLessThan(3).allMatch(line -> STYLE.width(line) <= width);
            assertThat(STYLE.width(STYLE.shorten(text, width))).isLessThanOrEqualTo(width);
        }
    }

    @Test
    void accentsAreComposedAndControlCharactersDropped() {
        assertThat(Mark.Text.of("u\u0308\0\u202Ea\tb\uD800", Point.ORIGIN, STYLE, Align.LEFT)
                        .text())
                .isEqualTo("üa b\uFFFD");
    }
}
