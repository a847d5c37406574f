package gearfit.cli.drive;

import gearfit.base.Phrase;
import gearfit.catalogue.Series;
import java.util.List;

/** The JSON of {@code list}. */
record ListJson(List<SeriesJson> series) {

    static ListJson of(List<Series> series) {
        return new ListJson(series.stream().map(SeriesJson::of).toList());
    }

    record SeriesJson(String id, Phrase name, int ratingRows, List<PairingJson> pairings) {
        static SeriesJson of(Series series) {
            return new SeriesJson(
                    series.id(),
                    series.name(),
                    series.ratings().size(),
                    series.pairings().stream()
                            .map(drive -> new PairingJson(
                                    drive.code(), drive.gearUnit().type(), drive.motor(), drive.ratedRatios()))
                            .toList());
        }
    }

    record PairingJson(String code, String gearUnit, String motor, List<Double> ratios) {}
}
