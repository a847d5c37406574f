package gearfit;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.base.Lazy;
import gearfit.catalogue.Drive;
import gearfit.catalogue.Rating;
import gearfit.layout.Layout;
import gearfit.layout.PlacedDrive;
import gearfit.layout.Placement;
import gearfit.offer.OfferOptions;
import gearfit.parts.PartsList;
import gearfit.sizing.Sizer;
import gearfit.sizing.Sizing;
import gearfit.sizing.Sizings;
import gearfit.sizing.Status;
import gearfit.sizing.duty.Duty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One instance from several threads, and drives that go from one instance to another. */
class ThreadsAndTablesTest {
    private static final String CODE = "P422_0160 LM402U";
    private static final int THREADS = 8;

    @TempDir
    Path folder;

    @Test
    void threadsThatStartTogetherShareEveryLazyValue() throws Exception {
        Duty duty = Gearfit.open().duty(Sizings.GANTRY);
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (int round = 0; round < 10; round++) {
                Gearfit fresh = withRow("P422_0160 LM401U", 69);
                CyclicBarrier start = new CyclicBarrier(THREADS);
                Callable<Sizing> check = () -> {
                    start.await();
                    return fresh.check(fresh.drive("PHA522F0250 EZ501U"), duty);
                };
                List<Rating> rows = new ArrayList<>();
                for (Future<Sizing> result : pool.invokeAll(Collections.nCopies(THREADS, check))) {
                    rows.add(result.get().rating().orElseThrow());
                }
                assertThat(rows).allSatisfy(row -> assertThat(row).isSameAs(rows.get(0)));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void aLazyValueIsMadeOnceThoughASecondThreadAsksMeanwhile() throws Exception {
        AtomicInteger made = new AtomicInteger();
        CompletableFuture<Void> begun = new CompletableFuture<>();
        CompletableFuture<Void> mayEnd = new CompletableFuture<>();
        Lazy<Integer> lazy = new Lazy<>(() -> {
            begun.complete(null);
            mayEnd.join();
            return made.incrementAndGet();
        });
        Thread first = new Thread(lazy::get);
        Thread second = new Thread(lazy::get);
        first.start();
        begun.join();
        second.start();
        while (second.getState() == Thread.State.RUNNABLE) {
            Thread.onSpinWait();
        }
        mayEnd.complete(null);
        first.join();
        second.join();

        assertThat(made).hasValue(1);
    }

    @Test
    void aDriveFromAnotherInstanceMeetsTheUsersRatings() throws IOException {
        Gearfit own = withRow(CODE, 67);
        Drive foreign = Gearfit.open().drive(CODE);
        Duty duty = own.duty(Sizings.GANTRY);
        Sizer sizer = Sizer.of(own.catalogue(), duty);
        PlacedDrive placed = PlacedDrive.of("X", foreign, Placement.ORIGIN).withDuty(Sizings.GANTRY);

        // The cycle's peak is 67.24 Nm.
        assertThat(Gearfit.open().check(own.drive(CODE), duty).verdict()).isEqualTo(Status.PASS);
        assertThat(own.check(foreign, duty).verdict()).isEqualTo(Status.FAIL);
        assertThat(sizer.check(foreign, foreign.ratings().get(0)).verdict()).isEqualTo(Status.FAIL);
        assertThat(own.check(Layout.empty().plus(placed)).isOk()).isFalse();
        assertThat(own.offer(PartsList.of(List.of(foreign)), OfferOptions.DEFAULT.withDuty(duty))
                        .verdict())
                .contains(Status.FAIL);
    }

    @Test
    void aDriveFromAnotherInstanceGetsTheUsersDimensions() throws IOException {
        Files.writeString(folder.resolve("holes.json"), """
                {"table": "assumed", "rows": [{"symbol": "e1_holes", "type": "PHA522", "value": 6}]}
                """);
        Drive foreign = Gearfit.open().drive("PHA522F0250 EZ401U");

        assertThat(Gearfit.open(folder).model(foreign).drive().value("e1_holes"))
                .isEqualTo(6);
    }

    @Test
    void ratingRowsAreEqualByTheirFigures() throws IOException {
        Rating builtIn = Gearfit.open().drive(CODE).ratings().get(0);

        assertThat(withRow("P422_0160 LM401U", 67).drive(CODE).ratings().get(0))
                .isEqualTo(builtIn)
                .hasSameHashCodeAs(builtIn);
        assertThat(withRow(CODE, 67).drive(CODE).ratings().get(0)).isNotEqualTo(builtIn);
    }

    private Gearfit withRow(String type, double m2acc) throws IOException {
        Files.writeString(folder.resolve("ratings.json"), """
                {"table": "ratings", "series": "P2G", "rows": [{"type": "%s", "n1N": 3000, "M2acc": %s}]}
                """.formatted(type, m2acc));
        return Gearfit.open(folder);
    }
}
