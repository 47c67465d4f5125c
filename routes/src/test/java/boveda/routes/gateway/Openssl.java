package boveda.routes.gateway;

import java.io.IOException;
import java.nio.file.Path;

/** The machine's own {@code openssl}. */
final class Openssl {
  private Openssl() {}

  /** Whether it ran in this folder and exited with 0. */
  static boolean openssl(Path in, String arguments) throws InterruptedException {
    try {
      return new ProcessBuilder(("openssl " + arguments).split(" "))
              .directory(in.toFile())
              .redirectErrorStream(true)
              .redirectOutput(in.resolve("openssl.log").toFile())
              .start()
              .waitFor()
          == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
