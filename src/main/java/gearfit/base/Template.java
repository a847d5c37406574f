package gearfit.base;

import java.util.BitSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text with gaps, and what fills them: {@code {}} takes the next argument, and {@code {0}} the first. */
final class Template implements Function<Language, String> {
    private static final Pattern GAP = Pattern.compile("\\{(\\d*)}");

    private final Function<Language, String> text;
    private final Object[] arguments;

    Template(Function<Language, String> text, Object... arguments) {
        this.text = text;
        this.arguments = new Object[arguments.length];
        for (int index = 0; index < arguments.length; index++) {
            // Anything else might change before the text is read.
            Object argument = arguments[index];
            this.arguments[index] =
                    argument instanceof Phrase || argument instanceof Double ? argument : argument.toString();
        }
    }

    @Override
    public String apply(Language language) {
        String template = text.apply(language);
        if (arguments.length == 0) {
            return template;
        }
        StringBuilder filled = new StringBuilder();
        Matcher gap = GAP.matcher(template);
        BitSet used = new BitSet();
        int from = 0;
        for (int next = 0; gap.find(); next++) {
            int index = gap.group(1).isEmpty() ? next : Integer.parseInt(gap.group(1));
            if (index < arguments.length) {
                filled.append(template, from, gap.start()).append(show(arguments[index], language));
                used.set(index);
                from = gap.end();
            }
        }
        if (used.cardinality() < arguments.length) {
            throw new IllegalArgumentException("More arguments than gaps in: " + template);
        }
        return filled.append(template, from, template.length()).toString();
    }

    private static String show(Object argument, Language language) {
        if (argument instanceof Phrase phrase) {
            return phrase.in(language);
        }
        return argument instanceof Double number
                ? language.decimal(Decimals.significant(number, 4))
                : argument.toString();
    }
}
