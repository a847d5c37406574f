package gearfit.cli.options;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.sizing.duty.Duties;
import gearfit.sizing.duty.Duty;
import gearfit.sizing.table.Channel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** How to read a duty, as a mixin for each command that takes one. Each option stands for a key of a duty file. */
public final class DutyFlags {
    @Option(names = "--set", paramLabel = "KEY=VALUE")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--column", paramLabel = "CHANNEL=NAME")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--unit", paramLabel = "CHANNEL=UNIT")
    private List<String> units = new ArrayList<>();

    @Option(names = "--scale", paramLabel = "CHANNEL=N")
    private List<String> scales = new ArrayList<>();

    @Option(names = "--sample-time", paramLabel = "SECONDS")
    private String sampleTime = "";

    @Option(names = "--as", paramLabel = "KIND")
    private String kind = "";

    public Duty read(Path file) {
        Map<String, String> keys = new LinkedHashMap<>();
        settings.forEach(each -> keys.put(nameOf("--set", each), valueOf(each)));
        columns.forEach(each -> keys.put(channel("--column", each) + "_column", valueOf(each)));
        units.forEach(each -> keys.put(channel("--unit", each) + "_unit", valueOf(each)));
        scales.forEach(each -> keys.put(channel("--scale", each) + "_scale", valueOf(each)));
        if (!sampleTime.isEmpty()) {
            keys.put("sample_time_s", sampleTime);
        }
        if (!kind.isEmpty()) {
            keys.put("kind", kind);
        }
        return Duties.read(file, keys);
    }

    private static String channel(String option, String pair) {
        String name = nameOf(option, pair).toLowerCase(Locale.ROOT).replace('-', '_');
        List<String> ids = Stream.of(Channel.values()).map(Channel::id).toList();
        if (!ids.contains(name)) {
            throw new BadInputException(
                    Messages.text("cli.noChannelUse", option, Wording.quote(name), Wording.or(ids)));
        }
        return name;
    }

    private static String nameOf(String option, String pair) {
        int sign = pair.indexOf('=');
        if (sign < 1) {
            throw new BadInputException(Messages.text("cli.lacksPartWriteName", option, Wording.quote(pair)));
        }
        return pair.substring(0, sign).strip();
    }

    private static String valueOf(String pair) {
        return pair.substring(pair.indexOf('=') + 1).strip();
    }
}
