package boveda.adapters.portal.auth;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.util.ArrayList;
import java.util.List;

/** A text as a QR code, with its margin, for a page or a terminal. */
public final class QrCode {
  private static final String BLACK_ON_WHITE = "\033[30;107m";
  private static final String PLAIN = "\033[0m";

  /** By whether the upper module is dark, plus two if the lower is. */
  private static final String HALVES = " ▀▄█";

  private final BitMatrix modules;

  public QrCode(String text) {
    try {
      modules = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
    } catch (WriterException e) {
      throw new IllegalArgumentException("the text is too long for a QR code", e);
    }
  }

  /** The modules on each side. */
  public int size() {
    return modules.getWidth();
  }

  /** An SVG path that covers the dark modules, each one unit wide. */
  public String path() {
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < size(); y++) {
      for (int x = 0; x < size(); x++) {
        if (modules.get(x, y)) {
          path.append('M').append(x).append(' ').append(y).append("h1v1h-1z");
        }
      }
    }
    return path.toString();
  }

  /**
   * Two rows of modules a line. The colours are fixed, since not every scanner reads light on dark.
   */
  public List<String> terminalLines() {
    List<String> lines = new ArrayList<>();
    for (int y = 0; y < size(); y += 2) {
      StringBuilder line = new StringBuilder(BLACK_ON_WHITE);
      for (int x = 0; x < size(); x++) {
        line.append(
            HALVES.charAt(
                (modules.get(x, y) ? 1 : 0) + (y + 1 < size() && modules.get(x, y + 1) ? 2 : 0)));
      }
      lines.add(line.append(PLAIN).toString());
    }
    return lines;
  }
}
