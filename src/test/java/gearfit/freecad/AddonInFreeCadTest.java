package gearfit.freecad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import gearfit.testing.FreeCad;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the installed add-on in a headless FreeCAD. Most of the tests are Python, in {@link #SCRIPTS}. */
class AddonInFreeCadTest {
    static final Path SCRIPTS = Path.of("src/test/resources/gearfit/freecad").toAbsolutePath();

    private static final String WITH_ADDON = """
            import os, sys
            sys.dont_write_bytecode = True
            sys.path[:0] = args[:2]
            os.environ["GEARFIT_PROGRAM"] = args[2]
            """;

    private static final String UNIT_TESTS = """
            import unittest
            for suite in unittest.defaultTestLoader.discover(args[1], "*_test.py"):
                for test in [test for each in suite for test in (each if hasattr(each, "__iter__") else [each])]:
                    result = unittest.TestResult()
                    test.run(result)
                    report({"name": test.id(), "faults": "".join(text for _, text in result.errors + result.failures)})
            """;

    @TempDir
    Path folder;

    private Path addon;
    private Path wrapper;

    @BeforeEach
    void install() throws IOException {
        Addon installed = Addon.in(folder.resolve("Mod"));
        installed.install();
        addon = installed.folder();
        wrapper = Files.writeString(folder.resolve("gearfit wrapper"), """
                #!/bin/sh
                echo "$1" >>"$0.log"
                exec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '%s' gearfit.cli.Main "$@"
                """.formatted(
                        System.getProperty("java.home"), System.getProperty("java.class.path")));
        assertThat(wrapper.toFile().setExecutable(true)).isTrue();
    }

    @TestFactory
    Stream<DynamicTest> pythonTests() {
        List<JsonNode> results = withAddon(UNIT_TESTS);
        assertThat(results).as("tests found").isNotEmpty();
        return results.stream()
                .map(result -> DynamicTest.dynamicTest(
                        result.get("name").asText(),
                        () -> assertThat(result.get("faults").asText()).isEmpty()));
    }

    @Test
    void aDocumentKeepsItsShapeWithoutTheAddonAndWorksAgainWithIt() {
        Path saved = folder.resolve("saved.FCStd");
        withAddon("""
                import FreeCAD, support
                from gearfit_addon import drive
                document = FreeCAD.newDocument()
                drive.insert(document, support.P431)
                document.saveAs(args[3])
                """, saved);

        JsonNode bare = FreeCad.run("""
                        import FreeCAD, importlib.util
                        document = FreeCAD.openDocument(args[0])
                        document.Drive.Brake = True
                        document.recompute()
                        shape = document.Drive.Shape
                        report({"addon": bool(importlib.util.find_spec("gearfit_addon")), "valid": shape.isValid(),
                                "solids": len(shape.Solids), "length": shape.BoundBox.ZLength})
                        document.save()
                        """, saved).get(0);
        assertThat(bare.get("addon").asBoolean()).isFalse();
        assertThat(bare.get("valid").asBoolean()).isTrue();
        assertThat(bare.get("solids").asInt()).isEqualTo(3);
        assertThat(bare.get("length").asDouble()).isCloseTo(259.5, within(0.01));

        JsonNode length = withAddon("""
                        import FreeCAD
                        from gearfit_addon import drive
                        document = FreeCAD.openDocument(args[3])
                        drive.revive(document.Drive)
                        document.recompute()
                        report(document.Drive.Shape.BoundBox.ZLength)
                        """, saved).get(0);
        assertThat(length.asDouble()).isCloseTo(259.5 + 48.5, within(0.01));
    }

    private List<JsonNode> withAddon(String script, Object... more) {
        return FreeCad.run(
                WITH_ADDON + script,
                Stream.concat(Stream.of(addon, SCRIPTS, wrapper), Stream.of(more))
                        .toArray());
    }
}
