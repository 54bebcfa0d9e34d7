package org.sparsistent.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A headless Chromium, worked with its real mouse and keyboard through the DevTools protocol. */
final class Browser {
    static final Optional<Path> CHROMIUM = Arrays.stream(
                    System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();

    static final int CTRL = 2;
    static final int SHIFT = 8;

    private static final int PATIENCE_SECONDS = 120;
    private static final Gson GSON = new Gson();

    /** What scripts may use: all elements that match, in the page or in the one that it frames, and their text. */
    private static final String HELPERS = """
            const root = document.querySelector("iframe")?.contentDocument ?? document;
            const all = (query) => [...root.querySelectorAll(query)];
            const texts = (query) => all(query).map((node) => node.textContent);
            """;

    /** Exceptions, violations of the page's policy, and requests for anything but the page. */
    final List<String> faults = new ArrayList<>();

    private final Path folder;
    private final Process process;
    private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    private WebSocket socket;
    private String session;
    private String address = "";
    private int calls;

    Browser(Path folder) throws Exception {
        this.folder = folder;
        List<String> command = new ArrayList<>(List.of(
                CHROMIUM.orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--remote-debugging-port=0",
                "--user-data-dir=" + folder.resolve("profile")));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    void connect() throws Exception {
        Path port = folder.resolve("profile/DevToolsActivePort");
        await(
                "Chromium's port",
                () -> Files.exists(port) && Files.readAllLines(port).size() == 2);
        StringBuilder message = new StringBuilder();
        WebSocket.Listener listener = new WebSocket.Listener() {
            @Override
            public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
                message.append(part);
                if (last) {
                    messages.add(message.toString());
                    message.setLength(0);
                }
                from.request(1);
                return null;
            }
        };
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(port))), listener)
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        call("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        JsonElement target =
                call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .getAsString();
        for (String domain : List.of("Runtime", "Log", "Network")) {
            call(domain + ".enable", Map.of());
        }
        resize(1400, 1900);
    }

    void quit() throws InterruptedException {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroy();
        process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
        children.forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertTrue(tries < 20 * PATIENCE_SECONDS, "Waited in vain for " + what);
            Thread.sleep(50);
        }
    }

    private JsonObject call(String method, Map<String, ?> parameters) throws Exception {
        Map<String, Object> request = new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
        request.put("sessionId", session);
        socket.sendText(GSON.toJson(request), true).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        while (true) {
            String text = messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertTrue(text != null, "No answer to " + method);
            JsonObject message = JsonParser.parseString(text).getAsJsonObject();
            if (message.has("id")) {
                assertFalse(message.has("error"), text);
                return message.getAsJsonObject("result");
            }
            note(message.get("method").getAsString(), message.getAsJsonObject("params"));
        }
    }

    private void note(String event, JsonObject details) {
        if (event.equals("Network.requestWillBeSent")) {
            String url = details.getAsJsonObject("request").get("url").getAsString();
            if (!url.equals(address) && !url.startsWith("data:")) {
                faults.add("Requested " + url);
            }
        } else if (event.equals("Runtime.exceptionThrown") || event.equals("Log.entryAdded")) {
            faults.add(details.toString());
        }
    }

    void open(String html) throws Exception {
        address = Files.writeString(Files.createTempFile(folder, "page", ".html"), html)
                .toUri()
                .toString();
        call("Page.navigate", Map.of("url", address));
        await("the page", () -> ask("location.href + document.readyState", String.class)
                .equals(address + "complete"));
    }

    void resize(int width, int height) throws Exception {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** The value of a script, once the page has drawn what is due. */
    <T> T ask(String expression, Class<T> type) throws Exception {
        String script = "(async () => {" + HELPERS + "await new Promise(requestAnimationFrame);"
                + "await new Promise((done) => setTimeout(done, 10)); return " + expression + ";})()";
        JsonObject answer =
                call("Runtime.evaluate", Map.of("expression", script, "awaitPromise", true, "returnByValue", true));
        assertFalse(answer.has("exceptionDetails"), () -> expression + ": " + answer);
        return GSON.fromJson(answer.getAsJsonObject("result").get("value"), type);
    }

    List<String> texts(String query) throws Exception {
        return List.of(ask("texts(" + GSON.toJson(query) + ")", String[].class));
    }

    String text(String query) throws Exception {
        return String.join(" ", texts(query));
    }

    int count(String query) throws Exception {
        return texts(query).size();
    }

    /** The left, top, width and height of each element that matches. */
    double[][] boxes(String query) throws Exception {
        return ask(
                "all(" + GSON.toJson(query) + ").map((node) => node.getBoundingClientRect())"
                        + ".map((box) => [box.left, box.top, box.width, box.height])",
                double[][].class);
    }

    /** The middle of the last element that matches and has the text, or else holds it. */
    double[] middle(String query, String text) throws Exception {
        List<String> texts = texts(query);
        int place = texts.lastIndexOf(text);
        for (int k = 0; place < 0 && k < texts.size(); k++) {
            place = texts.get(k).contains(text) ? k : -1;
        }
        assertTrue(place >= 0, () -> "No " + query + " has " + text + " in " + texts);
        double[] box = boxes(query)[place];
        return new double[] {box[0] + box[2] / 2, box[1] + box[3] / 2};
    }

    private void mouse(String type, double[] at, Map<String, ?> more) throws Exception {
        Map<String, Object> event = new HashMap<>(more);
        event.putAll(Map.of("type", type, "x", at[0], "y", at[1]));
        call("Input.dispatchMouseEvent", event);
    }

    /** Points at a place, and returns the tooltips that are then visible. */
    String hover(double... at) throws Exception {
        mouse("mouseMoved", at, Map.of());
        return ask(
                "all('.tip').filter((tip) => tip.checkVisibility()).map((tip) => tip.innerText).join(' ')",
                String.class);
    }

    void drag(double[] from, double[] to, int modifiers) throws Exception {
        Map<String, ?> left = Map.of("button", "left", "clickCount", 1, "modifiers", modifiers);
        mouse("mouseMoved", from, Map.of());
        mouse("mousePressed", from, left);
        mouse("mouseMoved", to, Map.of("button", "left", "buttons", 1));
        mouse("mouseReleased", to, left);
    }

    void click(double... at) throws Exception {
        drag(at, at, 0);
    }

    void click(String query, String text) throws Exception {
        click(middle(query, text));
    }

    void wheel(double[] at, int delta, int modifiers) throws Exception {
        mouse("mouseWheel", at, Map.of("deltaX", 0, "deltaY", delta, "modifiers", modifiers));
    }

    void type(String text) throws Exception {
        call("Input.insertText", Map.of("text", text));
    }

    void press(String key, int code) throws Exception {
        for (String type : List.of("keyDown", "keyUp")) {
            call("Input.dispatchKeyEvent", Map.of("type", type, "key", key, "windowsVirtualKeyCode", code));
        }
    }

    /** Chooses an option of a list with the arrow keys. */
    void choose(String query, int place) throws Exception {
        ask("all(" + GSON.toJson(query) + ")[0].focus() ?? true", Boolean.class);
        press("Home", 36);
        for (int k = 0; k < place; k++) {
            press("ArrowDown", 40);
        }
    }

    /** Takes the file that the page has saved. */
    byte[] saved(String name) throws Exception {
        Path file = folder.resolve(name);
        await(name, () -> Files.exists(file) && Files.size(file) > 0);
        byte[] bytes = Files.readAllBytes(file);
        Files.delete(file);
        return bytes;
    }
}
