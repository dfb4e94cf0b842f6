package org.arraysynth.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real master and its workers, on loopback only, each stopped through its own process handle. */
final class StandaloneCluster implements Closeable {
    static final Path SPARK_HOME = Path.of("target/spark").toAbsolutePath();
    private static final String LOOPBACK = "127.0.0.1";

    final String url;
    final List<Process> workers = new ArrayList<>();
    private final Process master;
    private final Path folder;

    StandaloneCluster(Path folder, int workerCount) throws Exception {
        this.folder = folder;
        int port = freePort();
        url = "spark://" + LOOPBACK + ":" + port;
        master = start(
                folder.resolve("master.log"),
                "org.apache.spark.deploy.master.Master",
                "--host",
                LOOPBACK,
                "--port",
                "" + port,
                "--webui-port",
                "" + freePort());
        try {
            awaitText(folder.resolve("master.log"), "elected leader");
            for (int i = 0; i < workerCount; i++) {
                workers.add(start(
                        folder.resolve("worker" + i + ".log"),
                        "org.apache.spark.deploy.worker.Worker",
                        "--host",
                        LOOPBACK,
                        "--webui-port",
                        "" + freePort(),
                        "--cores",
                        "1",
                        "--memory",
                        "1g",
                        "--work-dir",
                        folder.resolve("work" + i).toString(),
                        url));
            }
            for (int i = 0; i < workerCount; i++) {
                awaitText(folder.resolve("worker" + i + ".log"), "Successfully registered");
            }
        } catch (Exception | AssertionError failure) {
            close();
            throw failure;
        }
    }

    /** Tells whether an executor of this worker has begun a task. */
    boolean hasWorked(int worker) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("work" + worker), 3)) {
            for (Path log : files.filter(file -> file.endsWith("stderr")).toList()) {
                if (new String(Files.readAllBytes(log), UTF_8).contains("Running task")) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Starts a class of Spark's, with none of ours on the class path. */
    static Process start(Path log, String... command) throws IOException {
        return java(log, SPARK_HOME + "/jars/*", List.of(command));
    }

    static Process java(Path log, String classPath, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-Xmx512m",
                                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                                "-Dspark.master.rest.enabled=false",
                                "-cp",
                                classPath),
                        command.stream())
                .toList());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        SPARK_HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        LOOPBACK,
                        "SPARK_LOCAL_HOSTNAME",
                        LOOPBACK));
        return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
        while (!condition.call()) {
            assertThat(System.nanoTime() < deadline).as("waiting for " + what).isTrue();
            Thread.sleep(50);
        }
    }

    /** Kills a process and its children, with no chance to clean up. */
    static void kill(Process process) {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private static void awaitText(Path log, String text) throws Exception {
        await(text + " in " + log, () -> new String(Files.readAllBytes(log), UTF_8).contains(text));
    }

    @Override
    public void close() {
        workers.forEach(StandaloneCluster::kill);
        kill(master);
    }
}
