package gearfit.cli;

import gearfit.base.Language;
import java.util.ArrayList;
import java.util.List;

/** What has to be read from a command line before picocli parses it. */
final class Arguments {
    private static final String LANGUAGE = "--lang";
    private static final String TABLES = "--tables";

    private Arguments() {}

    /** The value of {@code --lang}, which picocli's own errors need too. Without it English, whatever the locale. */
    static Language language(List<String> arguments) {
        for (int at = 0; at < arguments.size() && !arguments.get(at).equals("--"); at++) {
            String word = arguments.get(at);
            if (word.startsWith(LANGUAGE + "=")) {
                return Language.parse(word.substring(LANGUAGE.length() + 1));
            }
            if (word.equals(LANGUAGE) && at + 1 < arguments.size()) {
                return Language.parse(arguments.get(at + 1));
            }
        }
        return Language.ENGLISH;
    }

    /** Lets {@code --tables} and {@code --lang} stand before the command too. Without a command, help is wanted. */
    static List<String> commandFirst(List<String> arguments) {
        int command = 0;
        while (command < arguments.size()) {
            String[] parts = arguments.get(command).split("=", 2);
            if (!parts[0].equals(LANGUAGE) && !parts[0].equals(TABLES)) {
                break;
            }
            command += parts.length == 2 ? 1 : 2;
        }
        List<String> ordered = new ArrayList<>(arguments);
        // Beyond the end, the last option lacks its value, which picocli reports.
        if (command <= ordered.size()) {
            ordered.add(0, command == ordered.size() ? "--help" : ordered.remove(command));
        }
        return ordered;
    }

    static boolean nameTables(List<String> arguments) {
        for (String argument : arguments) {
            if (argument.startsWith(TABLES)) {
                return true;
            }
        }
        return false;
    }
}
