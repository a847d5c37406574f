package gearfit.benchmark;

import java.io.IOException;
import org.openjdk.jmh.Main;

/** What {@code mvn -Dbenchmark=NAME} runs: "processes", or the JMH benchmarks that a regular expression names. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args[0].equals("processes")) {
            WholeProcesses.run();
        } else {
            Main.main(args);
        }
    }
}
