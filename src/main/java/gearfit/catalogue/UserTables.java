package gearfit.catalogue;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.OutputFile;
import gearfit.catalogue.table.TableFile;
import gearfit.catalogue.table.TableStore;
import gearfit.catalogue.user.UserDocument;
import gearfit.catalogue.user.UserSheet;
import gearfit.input.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a folder of the user's tables, with one level of subfolders as in ours. */
final class UserTables {
    private static final Set<String> DOCUMENTS = Set.of("json", "yaml", "yml");
    private static final Set<String> SHEETS = Set.of("csv", "tsv", "txt", "xlsx", "xls", "ods");

    private UserTables() {}

    static List<TableFile> read(Path folder, Problems problems) {
        List<Path> files = tableFiles(folder);
        List<TableFile> tables = new ArrayList<>();
        for (Path file : files) {
            if (DOCUMENTS.contains(OutputFile.ending(file))) {
                problems.attempt(() -> UserDocument.read(file, problems)).ifPresent(tables::add);
            }
        }
        // Pasted rows name no series, so they are placed among the gear units that are known by now.
        Catalogue known = new Catalogue(new TableStore(tables));
        for (TableFile table : tables) {
            if (table.kind().perSeries() && !table.rows().isEmpty()) {
                checkSeries(known, table, problems);
            }
        }
        for (Path file : files) {
            if (SHEETS.contains(OutputFile.ending(file))) {
                problems.check(() -> tables.addAll(UserSheet.read(file, known, problems)));
            }
        }
        return tables;
    }

    private static void checkSeries(Catalogue known, TableFile table, Problems problems) {
        try {
            known.series(table.series());
        } catch (BadInputException e) {
            problems.add(table.rows().get(0).place() + ": " + e.getMessage());
        }
    }

    private static List<Path> tableFiles(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(Messages.text("catalogue.notFolderNameFolder", folder));
        }
        try (Stream<Path> all = Files.walk(folder, 2, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = all.filter(file -> isTable(folder.relativize(file)) && !Files.isDirectory(file))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException(Messages.text("catalogue.holdsNoTablesPut", folder));
            }
            return files;
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(Messages.text("catalogue.cannotReadFolderCheck", folder), e);
        }
    }

    /** Passes over hidden files, lock files, a README, and a copy of the ISO fits, which cannot be overridden. */
    private static boolean isTable(Path relative) {
        for (Path name : relative) {
            if (name.toString().matches("(?is)(\\.|~\\$|readme\\.|__MACOSX|iso-fits\\.json).*")) {
                return false;
            }
        }
        return DOCUMENTS.contains(OutputFile.ending(relative)) || SHEETS.contains(OutputFile.ending(relative));
    }
}
