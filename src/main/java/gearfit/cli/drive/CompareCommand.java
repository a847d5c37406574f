package gearfit.cli.drive;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.cli.command.CodeWords;
import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import gearfit.cli.options.DriveFlags;
import gearfit.compare.Answer;
import gearfit.compare.Comparison;
import gearfit.input.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        customSynopsis = "gearfit compare [OPTIONS] A [B]",
        footer = {
            "  gearfit compare \"P421SGR0040 LM403U\"",
            "  gearfit compare P421_0040 LM403U P431_0040 EZ402U --brake --with encoder=optical"
        })
public final class CompareCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "A [B]", hideParamSyntax = true, descriptionKey = "input")
    private List<String> words = new ArrayList<>();

    @Option(names = "--with", paramLabel = "OPTION=VALUE")
    private List<String> optionsOfB = new ArrayList<>();

    @Option(names = "--json")
    private boolean json;

    @Mixin
    private DriveFlags drive = new DriveFlags();

    @Override
    public Integer call() {
        List<String> codes = CodeWords.split(words);
        if (codes.size() > 2) {
            throw new BadInputException(Messages.text(
                    "cli.theseCodesGiveOne",
                    codes.size(),
                    Wording.and(codes.stream().map(Wording::quote).toList())));
        }
        return codes.size() == 1 ? listReplacements(codes.get(0)) : compare(codes.get(0), codes.get(1));
    }

    private int compare(String codeOfA, String codeOfB) {
        DriveOptions both = drive.options();
        Problems problems = new Problems();
        Optional<Drive> a = problems.attempt(() -> gearfit().drive(codeOfA, both));
        Optional<Drive> b = problems.attempt(() -> gearfit().drive(codeOfB, forB(both)));
        problems.throwIfAny();
        Comparison comparison = gearfit().compare(a.orElseThrow(), b.orElseThrow());
        if (json) {
            printJson(CompareJson.of(comparison));
        } else {
            CompareText.print(comparison, out());
        }
        return comparison.verdict() == Answer.YES ? ExitCode.YES : ExitCode.NO;
    }

    private int listReplacements(String code) {
        if (!optionsOfB.isEmpty()) {
            throw new BadInputException(Messages.text("cli.setsOptionDriveB"));
        }
        Drive a = gearfit().drive(code, drive.options());
        List<Comparison> found = Comparison.replacements(gearfit().catalogue(), a);
        if (json) {
            printJson(CompareJson.of(a, found));
        } else {
            CompareText.print(a, found, out());
        }
        return found.stream().anyMatch(each -> each.verdict() == Answer.YES) ? ExitCode.YES : ExitCode.NO;
    }

    private DriveOptions forB(DriveOptions both) {
        DriveOptions options = both;
        for (String option : optionsOfB) {
            String[] parts = option.split("=", 2);
            if (parts.length < 2 || !DriveOptions.NAMES.contains(parts[0].strip())) {
                throw new BadInputException(Messages.text(
                        "cli.cannotWriteBrakeYes", Wording.quote(option), Wording.or(DriveOptions.NAMES)));
            }
            options = options.with(parts[0].strip(), parts[1]);
        }
        return options;
    }
}
