package org.ihps.app.cli;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Stands between a power side and a server on loopback, so that a test can act at a chosen
 * exchange.
 */
final class Relay implements AutoCloseable {
  /** Sends the request on, each time that it is called, and returns the reply. */
  interface Onward {
    String send() throws Exception;
  }

  /** Returns the reply for the power side, or null to cut the connection. */
  interface Script {
    String reply(int count, String call, Onward onward) throws Exception;
  }

  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final AtomicInteger count = new AtomicInteger();

  Relay(Callable<String> target, Script script) throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            pass(exchange, target, script);
          } catch (Exception e) {
            throw new IOException(e);
          }
        });
    server.start();
  }

  private void pass(HttpExchange exchange, Callable<String> target, Script script)
      throws Exception {
    String path = exchange.getRequestURI().getPath();
    String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    String reply =
        script.reply(
            count.incrementAndGet(),
            path.replaceAll(".*/", ""),
            () -> post(target.call() + path, Halves.TOKEN, body).body());
    if (reply != null) {
      byte[] bytes = reply.getBytes(StandardCharsets.UTF_8);
      // A fresh connection for each reply is quicker here than waiting for delayed
      // acknowledgements.
      exchange.getResponseHeaders().add("Connection", "close");
      exchange.sendResponseHeaders(200, bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }

  static HttpResponse<String> post(String url, String token, String body)
      throws IOException, InterruptedException {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(url))
            .header("Authorization", "Bearer " + token)
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
