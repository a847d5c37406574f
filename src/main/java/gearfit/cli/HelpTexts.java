package gearfit.cli;

import gearfit.base.Messages;
import java.util.ListResourceBundle;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionStrategy;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;

/** Runs a parsed command, and first gives picocli the help texts if it is to show help. No other run reads them. */
final class HelpTexts implements IExecutionStrategy {
    private static final String PREFIX = "help.";

    @Override
    public int execute(ParseResult parsed) {
        for (CommandLine command : parsed.asCommandLineList()) {
            if (command.isUsageHelpRequested() || command.getCommandSpec().helpCommand()) {
                parsed.commandSpec().commandLine().setResourceBundle(new Bundle());
                break;
            }
        }
        return new RunLast().execute(parsed);
    }

    /** The spoken language's texts whose keys begin with {@code help.}, under the rest of their keys. */
    private static final class Bundle extends ListResourceBundle {
        @Override
        protected Object[][] getContents() {
            Properties texts = Messages.bundle(Messages.language());
            return texts.stringPropertyNames().stream()
                    .filter(key -> key.startsWith(PREFIX))
                    .map(key -> new Object[] {key.substring(PREFIX.length()), texts.getProperty(key)})
                    .toArray(Object[][]::new);
        }
    }
}
