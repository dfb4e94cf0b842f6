package org.arraysynth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PythonTest {
    private static final String CONFIG =
            "runs: 2\nevaluations: 50\ntimeout_s: 3\nproblems: [{elements: 9}]\nsynthesizers: ";

    @TempDir
    Path folder;

    @BeforeEach
    void needPython() {
        Tools.require("python3");
    }

    @Test
    void aSearchGetsItsBudgetSeedStartsAndParameters() throws IOException {
        Path plugin = plugin("""
                import random
                @arraysynth.synthesizer("mine")
                def search(request):
                    print("a stray line", flush=True)
                    os.write(1, b'{"done": true}\\n')
                    assert request.parameters == {"batch": 7, "greedy": True} and len(request.starts[0]) == request.dimension == 4
                    draws = random.Random(request.seed)
                    while True:
                        try:
                            request.evaluate_all([[draws.random() for _ in range(4)] for _ in range(7)])
                        except Exception:
                            pass
                """);
        String config = CONFIG + "[{id: mine, start: uniform, parameters: {batch: 7, greedy: true}}]";
        assertThat(Cli.compare(config, folder.resolve("a"), "--plugins", plugin, "--threads 1")
                        .succeeds()
                        .out())
                .containsPattern("round\\strip");
        Cli.compare(config, folder.resolve("b"), "--plugins", plugin, "--threads 2")
                .succeeds();
        assertThat(Cli.timeless(folder.resolve("a")))
                .allMatch(run -> run.get("evaluations").equals("50"))
                .isEqualTo(Cli.timeless(folder.resolve("b")));
    }

    @Test
    void derivativesAgreeWithFiniteDifferencesAndAreCharged() throws IOException {
        Path plugin = plugin("""
                @arraysynth.synthesizer("mine")
                def search(request):
                    at, beside = [0.2, 0.1, 0.3, 0.6], [0.2, 0.1, 0.3, 0.600001]
                    lobes = request.lobes(at)
                    assert abs((request.lobes(beside).values[0] - lobes.values[0]) * 1e6 - lobes.gradients[0][3]) < 1e-3
                    value, gradient = request.smooth_bound(at, 8)
                    assert abs((request.smooth_bound(beside, 8)[0] - value) * 1e6 - gradient[3]) < 1e-3
                """);
        assertThat(Cli.run("synthesize --json --elements 9 --method mine --plugins", plugin)
                        .number("evaluations"))
                .isEqualTo(2 + 2 + 1 + 2 + 2);
    }

    @Test
    void aFaultCostsItsOwnRunsAndAHangIsKilled() throws Exception {
        Path plugin = plugin("""
                @arraysynth.synthesizer("divides")
                def divides(request):
                    request.evaluate([1 / 0] * 4)
                @arraysynth.synthesizer("short")
                def short(request):
                    request.evaluate([0.5])
                @arraysynth.synthesizer("exits")
                def exits(request):
                    os._exit(3)
                @arraysynth.synthesizer("hangs")
                def hangs(request):
                    open(__file__ + ".pid", "w").write(str(os.getpid()))
                    while True:
                        pass
                @arraysynth.synthesizer("pso")
                def sound(request):
                    request.evaluate([0.5] * 4)
                """);
        assertThat(Cli.compare(
                                CONFIG.replace("runs: 2", "runs: 1") + "[divides, short, exits, hangs, pso]",
                                folder.resolve("out"),
                                "--plugins",
                                plugin)
                        .exit())
                .isEqualTo(1);
        List<Map<String, String>> runs = Cli.csv(folder.resolve("out/runs.csv"));
        assertThat(runs)
                .extracting(run -> run.get("status"))
                .containsExactly("failed", "failed", "failed", "timeout", "ok");
        assertThat(runs.get(0).get("reason")).contains("ZeroDivisionError", "mine.py:4", "1 / 0");
        assertThat(runs.get(1).get("reason")).contains("1 coordinates", "mine.py:7");
        assertThat(runs.get(2).get("reason")).contains("code 3");
        assertThat(runs.get(4)).containsEntry("evaluations", "1");
        for (ProcessHandle hung :
                ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("mine.py.pid")))).stream()
                        .toList()) {
            assertThat(hung.onExit().get(30, TimeUnit.SECONDS).isAlive()).isFalse();
        }
    }

    @Test
    void aBrokenFileIsRefusedAndAConfigStartsNothing() throws IOException {
        Cli.run("list --plugins", plugin("import no_such_module"))
                .refuses("mine.py:2", "no_such_module", "ARRAYSYNTH_PYTHON");
        Cli.run("list --plugins", plugin("def search(:")).refuses("SyntaxError", "mine.py:2");
        Cli.run("list --plugins", plugin("open(__file__ + '.ran', 'w')")).refuses("offers no synthesizer");
        Files.delete(folder.resolve("mine.py.ran"));
        Cli.compare(CONFIG + "[mine.py]", folder.resolve("out")).refuses("unknown synthesizer");
        assertThat(folder.resolve("mine.py.ran")).doesNotExist();
    }

    private Path plugin(String code) throws IOException {
        return Files.writeString(folder.resolve("mine.py"), "import arraysynth, os\n" + code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "with concurrent.futures.ThreadPoolExecutor(8) as pool: list(pool.map(request.evaluate, points))",
                "multiprocessing.pool.ThreadPool(4).map(request.evaluate, points)",
                "while True:\n        try: request.evaluate(random.choice(points))\n        except: pass"
            })
    void aSearchKeepsItsBestPointHoweverItMeetsTheEnd(String body) throws IOException {
        Path plugin = plugin("""
                import concurrent.futures, multiprocessing.pool, random
                @arraysynth.synthesizer("mine")
                def search(request):
                    points = [[random.random() for _ in range(4)] for _ in range(500)]
                """ + "    " + body);
        Cli.compare(CONFIG + "[mine]", folder.resolve("out"), "--threads 1 --plugins", plugin)
                .succeeds();
        assertThat(Cli.csv(folder.resolve("out/runs.csv")))
                .hasSize(2)
                .allMatch(run ->
                        run.get("status").equals("ok") && run.get("evaluations").equals("50"));
    }

    @Test
    void parametersKeepTheirTypesAndFunctionsCanBePickled() throws IOException {
        Path plugin = plugin("""
                import math, multiprocessing
                def double(x):
                    return 2 * x
                DEFAULTS = dict(span=(0.5, 1), sizes=[1, 2], options={3: "a"}, step=double, word="none", top=math.inf, pair=(1, 2), more={})
                @arraysynth.synthesizer("mine", parameters=DEFAULTS)
                def search(request):
                    assert request.parameters == dict(DEFAULTS, pair=(3, 4.5), more={"tol": 0.1, "on": True}), request.parameters
                    for way in ("fork", "spawn"):
                        with multiprocessing.get_context(way).Pool(1) as pool:
                            assert pool.map(double, [2]) == [4]
                    request.evaluate([0.5] * 4)
                """);
        Cli.compare(
                        "runs: 1\nproblems: [{elements: 9}]\nsynthesizers: [{id: mine, parameters: {pair: [3, 4.5], more: {tol: 0.1, on: true}}}]",
                        folder.resolve("out"),
                        "--plugins",
                        plugin)
                .succeeds();
    }
}
