package gearfit.input;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Problem;
import gearfit.base.Wording;
import gearfit.input.number.DecimalMark;
import gearfit.input.number.Numeral;
import gearfit.input.text.UserFile;
import org.jspecify.annotations.Nullable;

/** Where a value stands in a document. The words are put together only when an error needs them. */
final class Place {
    private static final int LONGEST_PLAIN_KEY = 60;

    private final Document document;
    private final @Nullable Place parent;
    private final @Nullable String key;
    private final int index;
    private final int line;
    private final int depth;

    /** What all places of one document share. It changes only while the document is read. */
    private static final class Document {
        private final String name;
        private DecimalMark mark = DecimalMark.UNKNOWN;
        private long values;

        Document(String name) {
            this.name = name;
        }
    }

    private Place(Document document, @Nullable Place parent, @Nullable String key, int index, int line) {
        this.document = document;
        this.parent = parent;
        this.key = key;
        this.index = index;
        this.line = line;
        this.depth = parent == null ? 0 : parent.depth + 1;
        if (depth > Limits.NESTING) {
            throw Limits.exceeded(
                    fileAndLine().toString(), Limits.NESTING, "input.levelsOfNesting", "input.checkTheBrackets");
        }
        if (++document.values > Limits.DOCUMENT_VALUES) {
            throw Limits.exceeded(
                    fileAndLine().toString(), Limits.DOCUMENT_VALUES, "input.values", "input.shortenFileGiveData");
        }
    }

    /** The top of a new document. Line 0 stands for none, in a tree that was built in code. */
    static Place top(String name, int line) {
        return new Place(new Document(name), null, null, 0, line);
    }

    Place field(String name, int atLine) {
        return new Place(document, this, name, 0, atLine);
    }

    Place item(int position, int atLine) {
        return new Place(document, this, null, position, atLine);
    }

    boolean isTop() {
        return parent == null;
    }

    int line() {
        return line;
    }

    String documentName() {
        return document.name;
    }

    /** Learns the document's decimal mark from a text that may be a number. */
    void learnDecimalMark(String text) {
        if (text.indexOf(',') >= 0 || text.indexOf('.') >= 0) {
            document.mark = document.mark.and(Numeral.of(text).provenMark());
        }
    }

    DecimalMark mark() {
        return document.mark;
    }

    String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        if (key == null) {
            return above + "[" + index + "]";
        }
        boolean plain = key.length() <= LONGEST_PLAIN_KEY && key.chars().noneMatch(Character::isISOControl);
        return (above.isEmpty() ? "" : above + ".") + (plain ? key : Wording.quote(key));
    }

    BadInputException error(String what) {
        return problem(what).exception();
    }

    Problem problem(String what) {
        return Problem.at(toString(), what).ofKey(path());
    }

    /** The problem belongs to the key that is missing, not to the object that lacks it. */
    BadInputException missing(String name) {
        return problem(Messages.text("input.missingAddValue", name))
                .as(Problem.Kind.MISSING_KEY)
                .ofKey(isTop() ? name : path() + "." + name)
                .exception();
    }

    BadInputException repeatedKey(int firstLine) {
        return error(Messages.text("input.keyStandsTwiceHere", firstLine));
    }

    @Override
    public String toString() {
        return phrase().toString();
    }

    Phrase phrase() {
        return parent == null ? fileAndLine() : Messages.untranslated("{}, {}", fileAndLine(), path());
    }

    private Phrase fileAndLine() {
        return line > 0 ? UserFile.lineOf(document.name, line) : Phrase.verbatim(document.name);
    }
}
