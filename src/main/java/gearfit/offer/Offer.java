package gearfit.offer;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.OutputFile;
import gearfit.catalogue.Catalogue;
import gearfit.parts.PartsList;
import gearfit.sheet.PdfWriter;
import gearfit.sizing.Sizing;
import gearfit.sizing.Status;
import gearfit.verdict.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** The positions of an offer, checked and ready to be written. Immutable. */
public final class Offer {
    /** The pictures and pages of so many different drives still fit a heap of 512 MB. */
    static final int MOST_POSITIONS = 500;

    private final List<Item> items;
    private final OfferOptions options;

    private Offer(List<Item> items, OfferOptions options) {
        this.items = items;
        this.options = options;
    }

    /**
     * Checks each position's order details, and its drive against its duty.
     *
     * @throws BadInputException with every fault of the list, since an offer must not lack a position
     */
    public static Offer of(Catalogue catalogue, PartsList list, OfferOptions options) {
        if (list.positions().isEmpty() && list.problems().isEmpty()) {
            throw new BadInputException(Messages.text("offer.offerNeedsPositionName"));
        }
        if (list.positions().size() > MOST_POSITIONS) {
            throw new BadInputException(Messages.text(
                    "offer.listPositionsOfferHolds", list.positions().size(), MOST_POSITIONS));
        }
        return new Offer(ItemBuilder.of(catalogue, list, options), options);
    }

    /** Refuses a file that is neither a PDF nor a ZIP by its ending. */
    public static void requireKnownEnding(Path file) {
        if (!List.of("pdf", "zip").contains(OutputFile.ending(file))) {
            throw new BadInputException(Messages.text("offer.offerCannotWrittenUse", file));
        }
    }

    public List<Item> items() {
        return items;
    }

    /** The worst verdict among the positions that have a duty. */
    public Optional<Status> verdict() {
        List<Sizing> checked =
                items.stream().flatMap(item -> item.sizing().stream()).toList();
        return checked.isEmpty()
                ? Optional.empty()
                : Optional.of(Status.of(Verdict.from(checked.stream()
                        .flatMap(sizing -> sizing.remarks().stream())
                        .toList())));
    }

    /** Writes a .pdf, or a .zip that also holds the models, the drawings and the parts list. */
    public void write(Path file) {
        write(file, share -> {});
    }

    /**
     * As {@link #write(Path)}. If the thread is interrupted, a {@code CancellationException} ends it and no file changes.
     *
     * @param progress takes the share that is done, rising to 1; it is called from several threads, one at a time
     */
    public void write(Path file, DoubleConsumer progress) {
        requireKnownEnding(file);
        boolean archive = OutputFile.ending(file).equals("zip");
        ParallelWork work = new ParallelWork(items.size() * (archive ? 2 : 1) + 1, progress);
        OutputFile.write(file, out -> {
            OfferDocument document = OfferDocument.of(this, work);
            OutputFile.Content pdf = PdfWriter.of(document.title(), document.pages());
            (archive ? Archive.of(this, pdf, document.drawings(), work) : pdf).writeTo(out);
            ParallelWork.stopIfInterrupted(Thread.currentThread());
        });
        work.advance();
    }

    OfferOptions options() {
        return options;
    }
}
