package gearfit.cli.files;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.catalogue.DriveLabel;
import gearfit.catalogue.DriveOptions;
import gearfit.cli.command.CodeWords;
import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import gearfit.cli.options.DriveFlags;
import gearfit.cli.options.DutyFlags;
import gearfit.cli.options.SheetFlags;
import gearfit.cli.terminal.ProgressBar;
import gearfit.cli.terminal.Prose;
import gearfit.cli.terminal.Terms;
import gearfit.cli.terminal.TextTable;
import gearfit.input.Problems;
import gearfit.offer.Item;
import gearfit.offer.Letterhead;
import gearfit.offer.Offer;
import gearfit.offer.OfferOptions;
import gearfit.parts.PartsList;
import gearfit.parts.Position;
import gearfit.sizing.Check;
import gearfit.sizing.Sizing;
import gearfit.sizing.Status;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "offer",
        customSynopsis = "gearfit offer [OPTIONS] (CODE... | LIST) -o FILE",
        footer = {
            "  gearfit offer \"P422_0160 LM402U\" --duty examples/duties/gantry-axis.json -o offer.pdf",
            "  gearfit offer examples/parts-list.csv --customer \"Example Ltd\" --lang de -o offer.zip"
        })
public final class OfferCommand extends Subcommand {
    private static final int PERCENT = 100;

    @Parameters(arity = "1..*", paramLabel = "CODE... | LIST", hideParamSyntax = true, descriptionKey = "input")
    private List<String> words = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "--duty", paramLabel = "DUTY")
    private @Nullable Path dutyFile;

    @Option(names = "--sender", paramLabel = "TEXT")
    private String sender = "";

    @Option(names = "--customer", paramLabel = "TEXT")
    private String customer = "";

    @Option(names = "--project", paramLabel = "TEXT")
    private String project = "";

    @Option(names = "--reference", paramLabel = "TEXT")
    private String reference = "";

    @Option(names = "--quantity", paramLabel = "N")
    private @Nullable String quantity;

    @Option(names = "--seals", paramLabel = "NBR|FKM")
    private String seals = "";

    @Option(names = "--mounting-position", paramLabel = "EL1..EL6")
    private String mountingPosition = "";

    @Mixin
    private SheetFlags sheet = new SheetFlags();

    @Mixin
    private DriveFlags drive = new DriveFlags();

    @Mixin
    private DutyFlags duty = new DutyFlags();

    @Override
    public Integer call() {
        Offer.requireKnownEnding(file);
        OfferOptions options = options();
        PartsList list = isList() ? list() : codes();
        warnAll(list.warnings());
        Offer offer = gearfit().offer(list, options);
        try (ProgressBar bar = ProgressBar.onTerminal(err(), PERCENT)) {
            offer.write(file, share -> bar.show((int) (share * PERCENT)));
        }
        report(offer);
        return ExitCode.YES;
    }

    private OfferOptions options() {
        OfferOptions options = OfferOptions.DEFAULT
                .withLetterhead(new Letterhead(sender, customer, project, reference))
                .withLanguage(Messages.language())
                .withDrawing(sheet.options())
                .withSeals(seals)
                .withMountingPosition(mountingPosition)
                .withDutyReader(duty::read);
        return dutyFile == null ? options : options.withDuty(duty.read(dutyFile));
    }

    /** A code holds no dot and no slash, so such a word is a file even if it does not exist. */
    private boolean isList() {
        return words.stream().anyMatch(word -> word.matches("(?s).*([/\\\\]|\\.\\p{Alpha}).*"))
                || (words.size() == 1 && new File(words.get(0)).isFile());
    }

    private PartsList list() {
        if (words.size() > 1) {
            throw new BadInputException(Messages.text("cli.giveEitherTypeCodes"));
        }
        if (quantity != null) {
            throw new BadInputException(Messages.text("cli.quantityTypeCodesGive"));
        }
        return gearfit().partsList(Path.of(words.get(0)), drive.options());
    }

    private PartsList codes() {
        String pieces = Objects.requireNonNullElse(quantity, "1").strip();
        if (!pieces.matches("0*[1-9]\\d{0,8}")) {
            throw new BadInputException(Messages.text("cli.quantityMustWholeNumber"));
        }
        Problems problems = new Problems();
        List<Position> positions = new ArrayList<>();
        DriveOptions options = drive.options();
        for (String code : CodeWords.split(words)) {
            problems.attempt(() -> gearfit().drive(code, options))
                    .ifPresent(found -> positions.add(
                            new Position("", found, Integer.parseInt(pieces), Optional.empty(), "", "", found.code())));
        }
        return new PartsList(positions, problems.messages(), List.of());
    }

    private void report(Offer offer) {
        TextTable table = new TextTable(">", ">", "", "");
        for (Item item : offer.items()) {
            String lead =
                    Messages.text("cli.position", item.number(), item.drive().code()) + ": ";
            item.warnings().forEach(warning -> warn(lead + warning));
            item.sizing()
                    .filter(sizing -> sizing.verdict() != Status.PASS)
                    .ifPresent(sizing -> warn(lead + whyNoPass(sizing)));
            table.add(
                    item.number(),
                    item.position().quantity() + " ×",
                    DriveLabel.of(item.drive()),
                    item.sizing().map(sizing -> Terms.of(sizing.verdict())).orElse(""));
        }
        table.print(out());
        Prose.printToConfirm(
                Messages.text("cli.toConfirm"),
                offer.items().stream()
                        .flatMap(item -> item.toConfirm().stream()
                                .filter(point -> !item.orderPoints().contains(point))
                                .map(point -> Messages.text("cli.positionLabel", item.number(), point)))
                        .toList(),
                out());
        printWritten(List.of(file));
    }

    private static String whyNoPass(Sizing sizing) {
        Check governing = sizing.governing();
        String why = governing
                .reason()
                .filter(reason -> governing.limit().isEmpty())
                .map(Object::toString)
                .orElse(governing.summary() + ".");
        return Messages.text("cli.theVerdictIs", Terms.of(sizing.verdict()), why);
    }
}
