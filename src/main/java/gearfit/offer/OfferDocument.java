package gearfit.offer;

import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.drawing.Drawing;
import gearfit.shape.DriveModel;
import gearfit.sheet.Align;
import gearfit.sheet.Canvas;
import gearfit.sheet.Page;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The pages of an offer: the cover, and for each position its data sheet, its duty and its drawing.
 *
 * @param drawings one for each position
 */
record OfferDocument(String title, List<Page> pages, List<Drawing> drawings) {
    private static final double FOOT = 10;
    /** Below the frame of a drawing. */
    private static final double DRAWING_FOOT = 5.5;

    private record Chapter(BufferedImage picture, Drawing drawing, List<Page> pages) {}

    static OfferDocument of(Offer offer, ParallelWork work) {
        OfferOptions options = offer.options();
        Pictures pictures = new Pictures(offer.items());
        List<Chapter> chapters = work.each(offer.items(), item -> chapter(item, options, pictures));
        List<BufferedImage> thumbnails = chapters.stream().map(Chapter::picture).toList();
        // The cover names the page of each position, which depends on the cover's own length.
        List<Integer> firstPages = new ArrayList<>(Collections.nCopies(chapters.size(), 0));
        int next = Cover.pages(offer, thumbnails, firstPages).size() + 1;
        for (int i = 0; i < chapters.size(); i++) {
            firstPages.set(i, next);
            next += chapters.get(i).pages().size();
        }
        List<Page> pages = new ArrayList<>(Cover.pages(offer, thumbnails, firstPages));
        chapters.forEach(chapter -> pages.addAll(chapter.pages()));
        String title = (Labels.OFFER.in(options.language) + " " + options.letterhead.reference()).strip();
        for (int i = 0; i < pages.size(); i++) {
            pages.set(i, withFoot(pages.get(i), title, i + 1, pages.size(), options.language));
        }
        return new OfferDocument(
                title, pages, chapters.stream().map(Chapter::drawing).toList());
    }

    private static Chapter chapter(Item item, OfferOptions options, Pictures pictures) {
        DriveModel model = DriveModel.of(item.drive());
        BufferedImage picture = pictures.of(model);
        String title = "Pos. " + item.number() + " " + item.position().name();
        Drawing drawing =
                Drawing.of(model, options.drawing.withLanguage(options.language).withTitle(title.strip()));
        Typesetter typesetter = new Typesetter(options.language);
        List<Page> pages = new ArrayList<>(new DataSheet(item, typesetter).pages(picture));
        item.sizing().ifPresent(sizing -> pages.addAll(new DutySheet(item, sizing, typesetter).pages()));
        pages.add(drawing.page());
        return new Chapter(picture, drawing, pages);
    }

    private static Page withFoot(Page page, String title, int number, int count, Language language) {
        boolean drawing = page.width() > page.height();
        double baseline = drawing ? DRAWING_FOOT : FOOT;
        double right = page.width() - (drawing ? FOOT : PageFlow.MARGIN);
        Canvas foot = new Canvas();
        if (!drawing) {
            foot.line(PageFlow.MARGIN, baseline + 4, right, baseline + 4, Theme.HAIRLINE);
        }
        String origin =
                "  ·  " + Messages.phrase("offer.notIssuedByTheManufacturer").in(language);
        foot.text(Theme.FINE.shorten(title, 80) + origin, PageFlow.MARGIN, baseline, Theme.FINE);
        Phrase place = Messages.phrase("offer.pageOf", number, count);
        foot.text(place.in(language), right, baseline, Theme.FINE, Align.RIGHT);
        return page.with(foot.marks());
    }
}
