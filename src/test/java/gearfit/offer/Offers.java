package gearfit.offer;

import gearfit.catalogue.Catalogue;
import gearfit.parts.PartsList;
import gearfit.parts.Position;
import gearfit.sheet.Mark;
import gearfit.sheet.Page;
import gearfit.sizing.duty.Duties;
import gearfit.sizing.duty.Duty;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Offers and their pages, for tests. */
final class Offers {
    static final Catalogue CATALOGUE = Catalogue.builtIn();
    static final String RIGHT_ANGLE = "PHQ731SFSS0055 K202VF0115 EZ401U";
    static final Path GANTRY = Path.of("examples/duties/gantry-axis.json");

    private Offers() {}

    static Duty gantry(Map<String, String> settings) {
        return Duties.read(GANTRY, settings);
    }

    static Position named(String name, String code) {
        return new Position(name, CATALOGUE.drive(code), 1, Optional.empty(), "", "", "row " + code);
    }

    static Position ordered(String code, String seals, String mounting) {
        return new Position("", CATALOGUE.drive(code), 1, Optional.empty(), seals, mounting, "row " + code);
    }

    static Offer offer(OfferOptions options, Position... positions) {
        return Offer.of(CATALOGUE, new PartsList(List.of(positions), List.of(), List.of()), options);
    }

    static List<Page> pages(Offer offer) {
        return OfferDocument.of(offer, new ParallelWork(offer.items().size(), share -> {}))
                .pages();
    }

    static String text(Page page) {
        return page.texts().stream().map(Mark.Text::text).collect(Collectors.joining(" "));
    }
}
