package gearfit.parts;

import gearfit.base.BadInputException;
import gearfit.base.EnvironmentException;
import gearfit.base.Messages;
import gearfit.base.OutputFile;
import gearfit.base.Phrase;
import gearfit.shape.DriveModel;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;

/** Writes files for many drives, on all processors. A bad position does not stop the others; a failing disk does. */
public final class Batch {
    private static final int SECONDS_TO_FINISH_OPEN_FILES = 30;

    /** What became of one position: its files, or the problems that kept them from being written. */
    public record Outcome(Position position, List<Path> files, List<Phrase> warnings, List<String> problems) {}

    private Batch() {}

    /** Returns an outcome for each position, in their order, and tells {@code progress} how many are done. */
    public static List<Outcome> write(
            List<Position> positions, Path folder, List<BatchFormat> formats, IntConsumer progress) {
        OutputFile.createFolder(folder);
        List<String> stems = FileStems.of(positions);
        ExecutorService workers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<Future<Outcome>> pending = new ArrayList<>();
        try {
            for (Position position : positions) {
                String stem = stems.get(pending.size());
                pending.add(workers.submit(() -> write(position, folder, stem, formats)));
            }
            List<Outcome> outcomes = new ArrayList<>();
            for (Future<Outcome> each : pending) {
                outcomes.add(result(each));
                progress.accept(outcomes.size());
            }
            return outcomes;
        } finally {
            pending.forEach(each -> each.cancel(false));
            finish(workers);
        }
    }

    private static Outcome write(Position position, Path folder, String stem, List<BatchFormat> formats) {
        try {
            DriveModel model = DriveModel.of(position.drive());
            Map<Path, OutputFile.Content> files = new LinkedHashMap<>();
            formats.forEach(format -> files.putAll(format.files(folder, stem, model, position)));
            OutputFile.writeAll(files);
            return new Outcome(position, List.copyOf(files.keySet()), model.warnings(), List.of());
        } catch (BadInputException e) {
            return new Outcome(position, List.of(), List.of(), List.of(position.place() + ": " + e.getMessage()));
        } catch (InvalidPathException e) {
            throw new EnvironmentException(Messages.text("parts.systemCharacterSetCannot", position.place()), e);
        }
    }

    private static Outcome result(Future<Outcome> pending) {
        try {
            return pending.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The batch was cancelled.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    /** Lets the files under way be completed or removed before the program ends. */
    private static void finish(ExecutorService workers) {
        workers.shutdown();
        try {
            workers.awaitTermination(SECONDS_TO_FINISH_OPEN_FILES, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
