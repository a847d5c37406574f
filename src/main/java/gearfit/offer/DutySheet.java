package gearfit.offer;

import gearfit.base.Decimals;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.offer.Typesetter.Column;
import gearfit.sheet.Box;
import gearfit.sheet.Canvas;
import gearfit.sheet.Page;
import gearfit.sheet.Pen;
import gearfit.sizing.Check;
import gearfit.sizing.Sizing;
import gearfit.sizing.Status;
import gearfit.sizing.duty.Duty;
import gearfit.sizing.duty.DutyKeys;
import gearfit.verdict.Remark;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A position against its duty: the verdict, the plots, each check, and what the result rests on. */
record DutySheet(Item item, Sizing sizing, Typesetter typesetter) {
    private static final Phrase SUBJECT = Messages.phrase("offer.dutyCheck");

    private static final double HALF = (PageFlow.WIDTH - 6) / 2;
    private static final double BAR_FROM = 91;
    private static final double BAR = 30;
    private static final int MOST_CHECKS_NAMED = 3;
    /** How far a bar can run past its limit. */
    private static final double LONGEST_BAR = 1.15;

    private static final List<Column> CHECK_COLUMNS = List.of(
            Column.left(46, Theme.BODY),
            Column.right(17, Theme.BODY.inBold()),
            Column.right(17, Theme.BODY),
            Column.left(45, Theme.LABEL),
            Column.right(14, Theme.BODY),
            Column.right(31, Theme.BODY));

    List<Page> pages() {
        PageFlow flow = new PageFlow(typesetter.runningHead(item, Typesetter.continued(SUBJECT)));
        flow.add(typesetter.runningHead(item, SUBJECT));
        List<Phrase> why = new ArrayList<>(List.of(governing()));
        why.addAll(reasons());
        flow.add(typesetter.verdict(sizing.verdict(), why));
        List<Remark> ofTheDuty = item.toConfirm().stream()
                .filter(remark -> !item.orderPoints().contains(remark))
                .toList();
        flow.add(
                typesetter.heading(Labels.TO_CONFIRM, PageFlow.WIDTH),
                typesetter.bullets(Remark.texts(ofTheDuty), PageFlow.WIDTH));
        DutyCharts charts = new DutyCharts(sizing, typesetter, HALF);
        flow.add(charts.cycle().beside(PageFlow.WIDTH - HALF, charts.torqueOverSpeed()));
        flow.add(
                checksHead(),
                sizing.checks().stream()
                        .sorted(Check.WORST_FIRST)
                        .map(this::check)
                        .toList());
        flow.add(conditions().beside(PageFlow.WIDTH - HALF, findings()));
        flow.add(typesetter.heading(Labels.NOTES, PageFlow.WIDTH), typesetter.bullets(notes(), PageFlow.WIDTH));
        return flow.pages();
    }

    private Phrase governing() {
        String name = Theme.BODY.shorten(sizing.duty().name(), PageFlow.WIDTH);
        Phrase duty = Messages.phrase("offer.checkedAgainst", name);
        Check governing = sizing.governing();
        return governing.limit().isEmpty() ? duty : Messages.phrase("offer.governingCheck", duty, governing.summary());
    }

    private Block checksHead() {
        Block titles = typesetter
                .cells(
                        CHECK_COLUMNS.stream()
                                .map(column -> column.in(Theme.FINE))
                                .toList(),
                        Labels.EMPTY,
                        Messages.phrase("offer.demand"),
                        Messages.phrase("offer.limit"),
                        Labels.EMPTY,
                        Labels.EMPTY,
                        Labels.VERDICT)
                .beside(BAR_FROM, typesetter.text(Messages.phrase("offer.utilisation"), Theme.FINE, BAR));
        return Block.stack(
                typesetter.heading(Messages.phrase("offer.checks"), PageFlow.WIDTH),
                Typesetter.ruled(titles, PageFlow.WIDTH));
    }

    private Block check(Check check) {
        List<Column> columns = new ArrayList<>(CHECK_COLUMNS);
        boolean obstacle = check.status().compareTo(Status.PASS) > 0;
        columns.set(5, columns.get(5).in((obstacle ? Theme.BODY.inBold() : Theme.BODY).in(Theme.of(check.status()))));
        OptionalDouble used = check.utilisation();
        Block row = typesetter.cells(
                columns,
                check.kind().title(),
                number(check.actual()),
                number(check.limit()),
                Messages.unit(check.kind().unit()),
                used.isPresent() ? percent(used.getAsDouble()) : Labels.EMPTY,
                check.status().label());
        return Typesetter.ruled(
                used.isPresent() ? row.beside(BAR_FROM, bar(used.getAsDouble(), check.status())) : row, PageFlow.WIDTH);
    }

    private static Block bar(double utilisation, Status status) {
        Canvas canvas = new Canvas();
        canvas.fill(new Box(0, -2.7, BAR, -0.8), Theme.PANEL);
        canvas.fill(new Box(0, -2.7, BAR * Math.min(LONGEST_BAR, utilisation), -0.8), Theme.of(status));
        canvas.line(BAR, -0.2, BAR, -3.3, Pen.of(Theme.INK, 0.2));
        return new Block(3.5, canvas.marks());
    }

    /** Each reason once; with its check, unless many share it and the table shows them better. */
    private List<Phrase> reasons() {
        List<Phrase> lines = new ArrayList<>();
        sizing.reasons().forEach((reason, kinds) -> {
            String titles = kinds.stream()
                    .map(kind -> kind.title().in(typesetter.language()))
                    .collect(Collectors.joining(", "));
            lines.add(kinds.size() > MOST_CHECKS_NAMED ? reason : Messages.untranslated("{}: {}", titles, reason));
        });
        return lines;
    }

    private Block conditions() {
        Duty duty = sizing.duty();
        return Block.stack(
                typesetter.heading(Messages.phrase("offer.conditions"), HALF),
                pair(DutyKeys.MODE.label(), duty.mode().label()),
                pair(Messages.phrase("offer.cycleTime"), measure(duty.cycle().seconds(), "s")),
                pair(DutyKeys.LOAD_CHANGES.label(), measure(duty.loadChangesPerHour(), "1/h")),
                pair(DutyKeys.HOURS.label(), measure(duty.hoursPerDay(), "h")),
                pair(DutyKeys.AMBIENT.label(), measure(duty.ambient(), "°C")),
                pair(DutyKeys.ALTITUDE.label(), measure(duty.altitude(), "m")),
                duty.loadInertia().isPresent()
                        ? pair(
                                DutyKeys.LOAD_INERTIA.label(),
                                measure(duty.loadInertia().getAsDouble(), "kg m²"))
                        : Block.gap(0));
    }

    private Block findings() {
        List<Block> rows = new ArrayList<>(List.of(typesetter.heading(Messages.phrase("offer.furtherResults"), HALF)));
        sizing.findings().forEach(finding -> rows.add(pair(finding.title(), finding.text())));
        return Block.stack(rows);
    }

    private Block pair(Phrase label, Phrase value) {
        return typesetter.row(
                List.of(Column.left(45, Theme.BODY), Column.right(HALF - 45, Theme.BODY.inBold())), label, value);
    }

    private List<Phrase> notes() {
        List<Phrase> notes = new ArrayList<>();
        String defaults = sizing.defaults().stream()
                .map(each -> each.phrase().in(typesetter.language()))
                .collect(Collectors.joining("; "));
        if (!defaults.isEmpty()) {
            notes.add(Messages.phrase("offer.notStatedDutyTaken", defaults));
        }
        // The data sheet has the drive's own.
        sizing.notes().stream()
                .filter(note -> !item.drive().notes().contains(note))
                .forEach(notes::add);
        return notes;
    }

    private static Phrase measure(double value, String unit) {
        return Messages.untranslated("{} {}", value, unit);
    }

    private static Phrase number(OptionalDouble value) {
        return value.isPresent() ? Phrase.number(Decimals.significant(value.getAsDouble(), 4)) : Phrase.verbatim("–");
    }

    private static Phrase percent(double utilisation) {
        return Phrase.verbatim(utilisation < 10 ? Check.percent(utilisation) : ">999 %");
    }
}
