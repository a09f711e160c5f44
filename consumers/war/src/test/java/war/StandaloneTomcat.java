package war;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.test.util.TestSocketUtils;

/** Tomcat's own distribution, in a process of its own and on a loopback port. */
record StandaloneTomcat(Process process, int port, Path output) {

    private static final Path HOME = Path.of("target", "apache-tomcat-" + System.getProperty("standalone"))
            .toAbsolutePath();

    /** Deploys the WAR once for each name, with the elements of that name's {@code context.xml}. */
    static StandaloneTomcat deploy(Path war, Map<String, String> contexts) throws IOException {
        int port = TestSocketUtils.findAvailableTcpPort();
        Files.writeString(HOME.resolve("conf/server.xml"), """
                <Server port="-1"><Service name="Catalina">
                  <Connector address="127.0.0.1" port="%s"/>
                  <Engine name="Catalina" defaultHost="localhost"><Host name="localhost" appBase="apps"/></Engine>
                </Service></Server>
                """.formatted(port));
        Path descriptors = Files.createDirectories(HOME.resolve("conf/Catalina/localhost"));
        for (Map.Entry<String, String> context : contexts.entrySet()) {
            Files.writeString(
                    descriptors.resolve(context.getKey() + ".xml"),
                    "<Context docBase=\"%s\">%s</Context>".formatted(war.toAbsolutePath(), context.getValue()));
        }
        Path output = HOME.resolve("output.log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        "bin/bootstrap.jar" + File.pathSeparator + "bin/tomcat-juli.jar",
                        "org.apache.catalina.startup.Bootstrap")
                .directory(HOME.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        return new StandaloneTomcat(process, port, output);
    }

    String log() throws IOException {
        return Files.readString(output);
    }
}
