package gearfit.benchmark;

import gearfit.Gearfit;
import gearfit.base.Decimals;
import gearfit.catalogue.Drive;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times whole processes from a cold start, ours through the launcher and FreeCAD's, in turn. */
final class WholeProcesses {
    private static final String CODE = "P431SGSS0100 EZ402U";
    private static final int SHORT_ROUNDS = 15;
    private static final int LONG_ROUNDS = 3;
    private static final int OFFER_POSITIONS = 20;

    private record Job(String name, ProcessBuilder command, Path lastFile, List<Double> seconds) {
        double median() {
            return seconds.stream().sorted().toList().get(seconds.size() / 2);
        }
    }

    private WholeProcesses() {}

    static void run() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "processes");
        Gearfit gearfit = Gearfit.open();
        List<Drive> all = gearfit.catalogue().pairings();
        Path step = folder.resolve("one.step");
        Path duty = Path.of("examples/duties/gantry-axis.json").toAbsolutePath();
        Job model = ours("gearfit model", step, "model", CODE, "-o", step);
        Job select = ours("gearfit select", folder.resolve("select.txt"), "select", duty);
        select.command().redirectOutput(select.lastFile().toFile());
        Job freeCadOne = freeCad("FreeCAD, one drive", List.of(gearfit.drive(CODE)), folder.resolve("one"));
        Path lastOfBatch =
                folder.resolve("batch/" + all.get(all.size() - 1).label().replace(' ', '_') + ".step");
        Job batch = ours("gearfit batch --all", lastOfBatch, "batch", "--all", "--out", lastOfBatch.getParent());
        Job freeCadAll = freeCad("FreeCAD, all drives", all, folder.resolve("all"));
        Path pdf = folder.resolve("offer.pdf");
        Job offer = ours("gearfit offer, 20 positions", pdf, "offer", list(all, folder), "--duty", duty, "-o", pdf);

        // Untimed: the launcher builds and makes its class archive, and both programs reach the disk cache.
        seconds(model);
        seconds(freeCadOne);
        inTurn(SHORT_ROUNDS, model, freeCadOne, select);
        inTurn(LONG_ROUNDS, batch, freeCadAll, offer);

        System.out.println("model / FreeCAD:   " + Decimals.fixed(model.median() / freeCadOne.median(), 2));
        System.out.println("select / model:    " + Decimals.fixed(select.median() / model.median(), 2));
        System.out.println("FreeCAD / batch:   " + Decimals.fixed(freeCadAll.median() / batch.median(), 1));
    }

    private static void inTurn(int rounds, Job... jobs) throws IOException, InterruptedException {
        for (int round = 0; round < rounds; round++) {
            for (Job job : jobs) {
                job.seconds().add(seconds(job));
            }
        }
        for (Job job : jobs) {
            List<Double> sorted = job.seconds().stream().sorted().toList();
            System.out.println(job.name() + ": median " + Decimals.fixed(job.median(), 3) + " s of " + rounds + ", "
                    + Decimals.fixed(sorted.get(0), 3) + " to " + Decimals.fixed(sorted.get(rounds - 1), 3));
        }
    }

    /** FreeCAD exits with 0 even when its script fails, so a run counts only if its last file is there. */
    private static double seconds(Job job) throws IOException, InterruptedException {
        Files.deleteIfExists(job.lastFile());
        long start = System.nanoTime();
        Process process = job.command().start();
        process.getOutputStream().close();
        int exit = process.waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (exit != 0 || !Files.exists(job.lastFile())) {
            throw new IllegalStateException(job.command().command() + " failed.");
        }
        return seconds;
    }

    private static Path list(List<Drive> all, Path folder) throws IOException {
        List<String> codes = new ArrayList<>();
        for (int index = 0; index < OFFER_POSITIONS; index++) {
            Drive drive = all.get(index * all.size() / OFFER_POSITIONS);
            codes.add(drive.ratingsOfPairing().stream()
                    .map(rating -> rating.type())
                    .findFirst()
                    .orElse(drive.code()));
        }
        return Files.write(folder.resolve("list.txt"), codes);
    }

    private static Job ours(String name, Path lastFile, Object... arguments) {
        Stream<Object> launcher = Stream.of(Path.of("gearfit").toAbsolutePath());
        return job(name, lastFile, Map.of(), Stream.concat(launcher, Stream.of(arguments)));
    }

    private static Job freeCad(String name, List<Drive> drives, Path folder) throws IOException {
        Path lastFile = folder.resolve((drives.size() - 1) + ".step");
        return job(
                name,
                lastFile,
                FreeCadReference.prepare(drives, folder),
                Stream.of("freecadcmd", FreeCadReference.SCRIPT));
    }

    private static Job job(String name, Path lastFile, Map<String, String> environment, Stream<Object> words) {
        ProcessBuilder command = new ProcessBuilder(words.map(Object::toString).toList())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        command.environment().putAll(environment);
        return new Job(name, command, lastFile, new ArrayList<>());
    }
}
