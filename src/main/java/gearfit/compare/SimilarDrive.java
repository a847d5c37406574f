package gearfit.compare;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.catalogue.GearUnit;
import gearfit.catalogue.Letter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Configures a pairing of gear unit and motor like a given drive: with its design, ratio and options, as far as the
 * pairing can have them.
 */
final class SimilarDrive {
    private static final List<String> LETTER_POSITIONS = List.of("housing", "shaft", "bearing", "backlash");
    private static final Pattern RATIOS = Pattern.compile("[A-Z]+\\d+[A-Z]+(\\d{4}(?: K\\w+)?) \\w+");

    private SimilarDrive() {}

    static Drive of(Catalogue catalogue, Drive model, Drive pairing) {
        GearUnit unit = pairing.gearUnit();
        String design = unit.planetary() + letters(model, pairing);
        DriveOptions options = options(model, pairing);
        Matcher ratios = RATIOS.matcher(model.code());
        if (ratios.matches() && unit.input().equals(model.gearUnit().input())) {
            Drive alike = catalogue.drive(design + ratios.group(1) + " " + pairing.motor(), options);
            // Without tables to ask, a ratio is likely only with as many stages.
            boolean likely = pairing.series().ratings().isEmpty()
                    && unit.stages() == model.gearUnit().stages();
            if (likely || !alike.ratings().isEmpty()) {
                return alike;
            }
        }
        return catalogue.drive(design + " " + unit.input() + " " + pairing.motor(), options);
    }

    /** By meaning, since the standard bearing is R in one generation and S in the next. */
    private static String letters(Drive model, Drive pairing) {
        StringBuilder letters = new StringBuilder();
        for (String position : LETTER_POSITIONS) {
            Optional<Letter> wanted = model.letter(position);
            pairing.series().letters(position, pairing.gearUnit()).stream()
                    .filter(letter -> wanted.isPresent()
                            && letter.meaning().equals(wanted.get().meaning()))
                    .findFirst()
                    .or(() -> pairing.letter(position))
                    .ifPresent(letter -> letters.append(letter.letter()));
        }
        return letters.toString();
    }

    private static DriveOptions options(Drive model, Drive pairing) {
        DriveOptions options = model.options().withShaft("").withBearing("");
        if (!pairing.series()
                .encoders(pairing.motor())
                .contains(options.encoder().orElse(""))) {
            options = options.withEncoder("");
        }
        return pairing.gearUnit().isRightAngle() ? options : options.with("side", "");
    }
}
