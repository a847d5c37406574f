package gearfit.catalogue;

import gearfit.base.Messages;
import gearfit.catalogue.table.CatalogueRow;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A gear unit without ratio or motor.
 *
 * @param type as the tables print it: "P431", "PHQ731_K202"
 * @param planetary the planetary part alone: "PHQ731"
 * @param input the right-angle stage, "K202"; empty on an inline unit
 * @param stages of both parts together
 */
public record GearUnit(String type, String planetary, String input, int size, int generation, int stages) {
    private static final Pattern TYPE = Pattern.compile("([A-Z]+(\\d{1,2})(\\d)(\\d))(?:_(K\\d{2}(\\d)))?");

    static GearUnit from(CatalogueRow row) {
        Matcher type = TYPE.matcher(row.text("type"));
        if (!type.matches()) {
            throw row.error(Messages.text("catalogue.typeNoGearUnit"));
        }
        boolean inline = type.group(5) == null;
        return new GearUnit(
                type.group(),
                type.group(1),
                inline ? "" : type.group(5),
                Integer.parseInt(type.group(2)),
                Integer.parseInt(type.group(3)),
                Integer.parseInt(type.group(4)) + (inline ? 0 : Integer.parseInt(type.group(6))));
    }

    public boolean isRightAngle() {
        return !input.isEmpty();
    }
}
