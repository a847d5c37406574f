package gearfit.offer;

import gearfit.base.FileDate;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.sizing.Sizing;
import gearfit.sizing.Status;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;

/** What holds for an offer as a whole, for its cover and its parts list. */
record Summary(List<Item> items) {
    static Phrase date() {
        LocalDate day = LocalDate.ofInstant(FileDate.shown(), ZoneOffset.UTC);
        return new Phrase(language -> day.format(
                DateTimeFormatter.ofPattern(Messages.phrase("base.datePattern").in(language))));
    }

    long pieces() {
        return items.stream().mapToLong(item -> item.position().quantity()).sum();
    }

    /** Of the positions whose mass the tables give; nothing if there is none. */
    OptionalDouble mass() {
        return items.stream()
                .filter(item -> item.mass().isPresent())
                .mapToDouble(item -> item.mass().orElseThrow() * item.position().quantity())
                .reduce(Double::sum);
    }

    /** What the total mass leaves out. */
    List<Phrase> massCaveats() {
        List<Phrase> remarks = new ArrayList<>();
        positionNumbers(item -> item.mass().isEmpty())
                .ifPresent(numbers -> remarks.add(Messages.phrase("offer.totalMassIncompleteTables", numbers)));
        positionNumbers(item -> item.mass().isPresent()
                        && item.position().drive().options().brake())
                .ifPresent(numbers -> remarks.add(Messages.phrase("offer.massesDoNotInclude", numbers)));
        return remarks;
    }

    /** The positions by their verdict, the worst first. */
    List<Phrase> verdicts() {
        List<Phrase> lines = new ArrayList<>();
        positionsWith(Status.FAIL).ifPresent(numbers -> lines.add(Messages.phrase("offer.posDriveDoesNot", numbers)));
        positionsWith(Status.UNVERIFIED)
                .ifPresent(numbers -> lines.add(Messages.phrase("offer.posTablesDoNot", numbers)));
        positionsWith(Status.PASS)
                .ifPresent(numbers -> lines.add(Messages.phrase("offer.posEveryCheckApplies", numbers)));
        positionNumbers(item -> item.sizing().isEmpty())
                .ifPresent(numbers -> lines.add(Messages.phrase("offer.posNotCheckedAgainst", numbers)));
        return lines;
    }

    /** Each point that is to be confirmed once, with the positions that it is about. */
    List<Phrase> toConfirm() {
        Map<Phrase, Set<Integer>> positions = new LinkedHashMap<>();
        for (Item item : items) {
            item.toConfirm()
                    .forEach(remark -> positions
                            .computeIfAbsent(remark.text(), unused -> new HashSet<>())
                            .add(item.number()));
        }
        return positions.entrySet().stream()
                .map(point -> Messages.untranslated(
                        "Pos. {}: {}",
                        positionNumbers(item -> point.getValue().contains(item.number()))
                                .orElseThrow(),
                        point.getKey()))
                .toList();
    }

    List<Phrase> smallPrint() {
        List<Phrase> smallPrint = new ArrayList<>();

        smallPrint.add(Messages.phrase("offer.orderAlsoNeedsEach"));
        smallPrint.add(Messages.phrase("offer.figuresPicturesDrawingsMade"));
        smallPrint.add(Messages.phrase("offer.documentNotIssuedSt"));
        return smallPrint;
    }

    private Optional<String> positionsWith(Status verdict) {
        return positionNumbers(item -> item.sizing().map(Sizing::verdict).equals(Optional.of(verdict)));
    }

    /** As "1, 2, 4–9". */
    private Optional<String> positionNumbers(Predicate<Item> wanted) {
        List<String> runs = new ArrayList<>();
        int first = 0;
        while (first < items.size()) {
            int end = first;
            while (end < items.size() && wanted.test(items.get(end))) {
                end++;
            }
            if (end - first == 1) {
                runs.add(Integer.toString(end));
            } else if (end > first) {
                runs.add((first + 1) + (end - first == 2 ? ", " : "–") + end);
            }
            first = end + 1;
        }
        return runs.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", runs));
    }
}
