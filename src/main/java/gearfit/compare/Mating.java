package gearfit.compare;

import static gearfit.verdict.Topic.MATING_DIFFERS;
import static gearfit.verdict.Topic.MATING_UNCLEAR;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.catalogue.Dimension;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Drive.OutputEnd;
import gearfit.compare.Criterion.Kind;
import gearfit.shape.HolePattern;
import gearfit.verdict.Topic;
import java.util.Optional;

/** Whether B meets the bore, the screws and the hub that were made for A. */
record Mating(Drive a, Drive b) {
    Criterion pilot() {
        Criterion pilot = withDifferences(Criterion.met(Kind.PILOT), MATING_DIFFERS, "b1");
        if (pilot.answer() == Answer.NO) {
            return pilot;
        }
        pilot = withDifferences(pilot, MATING_DIFFERS, "b", "f3", "f4");
        pilot = b.value("f1") > a.value("f1")
                ? withDifferences(pilot, MATING_UNCLEAR, "f1").but(MATING_UNCLEAR, "compare.boreMustDeepEnough")
                : withDifferences(pilot, Topic.READING, "f1");
        return b.value("i3") > a.value("i3") ? withDifferences(pilot, MATING_UNCLEAR, "i3") : pilot;
    }

    Criterion holes() {
        HolePattern ofA = HolePattern.mounting(a);
        HolePattern ofB = HolePattern.mounting(b);
        Criterion holes = withDifferences(Criterion.met(Kind.HOLES), MATING_DIFFERS, "e1");
        if (ofA.hole().form() != ofB.hole().form()) {
            return holes.but(MATING_DIFFERS, "compare.bWhere", kind(ofB), kind(ofA));
        }
        holes = withDifferences(holes, MATING_DIFFERS, ofA.hole().symbol());
        if (holes.answer() == Answer.NO) {
            return holes;
        }
        holes = withDifferences(spacing(holes, ofA, ofB), Topic.SCREWS, "c1", "t4");
        Optional<String> screws = b.series().property("screw_class");
        if (screws.isPresent() && !screws.equals(a.series().property("screw_class"))) {
            return holes.but(Topic.SCREWS, "compare.replacementNeedsScrewsClass", screws.get());
        }
        return holes;
    }

    Criterion output() {
        Criterion output = Criterion.met(Kind.OUTPUT);
        if (a.outputEnd() != b.outputEnd()) {
            output = output.but(MATING_DIFFERS, "compare.bWhere", end(b), end(a));
        }
        if ((a.outputEnd() == OutputEnd.FLANGE) != (b.outputEnd() == OutputEnd.FLANGE)) {
            return output;
        }
        if (a.outputEnd() != OutputEnd.FLANGE) {
            output = withDifferences(output, MATING_DIFFERS, "d", "l", "i2");
            if (output.answer() == Answer.NO) {
                return output;
            }
            return withDifferences(
                    withDifferences(output, MATING_DIFFERS, "u", "t"), MATING_UNCLEAR, "u_length", "l1", "s2");
        }
        output = withDifferences(output, MATING_DIFFERS, "bf", "df", "ef", "sf", "i2");
        if (output.answer() == Answer.NO) {
            return output;
        }
        output = withDifferences(output, MATING_UNCLEAR, "sf1", "tf", "lh");
        return spacing(output, HolePattern.output(a), HolePattern.output(b));
    }

    private Criterion spacing(Criterion criterion, HolePattern ofA, HolePattern ofB) {
        // One and the same gear unit has the same holes, however many they are.
        if (a.gearUnit().planetary().equals(b.gearUnit().planetary())) {
            return criterion;
        }
        if (ofA.isAssumed() || ofB.isAssumed()) {
            return criterion.but(
                    MATING_UNCLEAR,
                    "compare.numberPositionsHolesAssumed",
                    ofA.circle().symbol());
        }
        Criterion counted =
                withDifferences(criterion, MATING_DIFFERS, ofA.count().symbol());
        double turn = ofA.firstAngle().value() - ofB.firstAngle().value();
        boolean aligned = Math.abs(Math.IEEEremainder(turn, 360 / ofA.count().value())) < 1e-6;
        // Evenly spaced holes meet again when the drive is turned, but its connector turns with it.
        return aligned
                ? counted
                : withDifferences(counted, MATING_UNCLEAR, ofA.firstAngle().symbol());
    }

    /** Adds a reason for each dimension that differs. A different fit alone is for the designer to judge. */
    private Criterion withDifferences(Criterion criterion, Topic topic, String... symbols) {
        Criterion result = criterion;
        for (String symbol : symbols) {
            Optional<Difference> found = Difference.of(symbol, a, b);
            if (found.isPresent()) {
                Difference difference = found.get();
                result = result.but(
                        a.has(symbol) && b.has(symbol) && a.value(symbol) == b.value(symbol) ? MATING_UNCLEAR : topic,
                        "compare.inPlaceOf",
                        difference.meaning(),
                        symbol,
                        difference.b().orElse(Messages.phrase("compare.none")),
                        difference.a().orElse(Messages.phrase("compare.none")));
            }
        }
        return result;
    }

    private static Phrase kind(HolePattern pattern) {
        return pattern.hole().form() == Dimension.Form.THREAD
                ? Messages.phrase(
                        "compare.threads", Phrase.number(pattern.hole().size()))
                : Messages.phrase(
                        "compare.throughHoles", Phrase.number(pattern.hole().size()));
    }

    private static Phrase end(Drive drive) {
        return switch (drive.outputEnd()) {
            case PLAIN -> Messages.phrase("compare.aPlainShaft");
            case KEYED -> Messages.phrase("compare.aKeyedShaft");
            case FLANGE -> Messages.phrase("compare.anOutputFlange");
        };
    }
}
