package boveda.messages.mt.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The format of one tag, in the standard's notation: brackets for what is optional, {@code $} for a
 * line end, and names in angle brackets for what has rules of its own. {@code FieldFormatTest}
 * compares every format with Prowide's.
 */
record FieldFormat(String notation, Pattern pattern, List<Subfield> subfields, String example) {
  /** Tags, format and example. {@code :Q} is the qualifier of a generic field. */
  private static final String TABLE =
      """
      11A | :Q//<CUR> | //MXN
      12 | 3!n | 942
      12A | :Q/[<SCHEME>]/30x | /ISIT/CS
      12B 22F 24B 25D 98B | :Q/[<SCHEME>]/4!c | //CODE
      12C | :Q//6!c | //ESVUFR
      13A | :Q//3!c | //541
      13B | :Q/[<SCHEME>]/30x | //12345
      13C | /8c/9x | /CLSTIME/0915+0100
      13D | <YYMMDD>4!n<OFFSET> | 2603020915+0100
      13J | :Q//5!c | //00001
      13K | :Q//3!c/15d | //001/100,
      16R 16S | 16c | GENL
      17B | :Q//1!a | //Y
      19A | :Q//[<N>]<CUR><AMOUNT> | //MXN1234,56
      19B | :Q//<CUR><AMOUNT> | //USD1234,56
      20 21 | <REF> | REFERENCE
      20C | :Q//<REF> | //REFERENCE
      20D | :Q//25x | //REFERENCE
      20N 97A | :Q//35x | //120010001
      20U | :Q//52x | //REFERENCE
      22H | :Q//4!c | //CODE
      23G | 4!c[/4!c] | NEWM
      25 | 35x | 23310
      25P | 35x$<BIC> | an account, with a BIC under it
      28 | 5n[/2n] | 1/1
      28C | 5n[/5n] | 1/1
      28E | 5n/4!c | 1/ONLY
      32A | <YYMMDD><CUR><AMOUNT> | 260302MXN1234,56
      34F | <CUR>[<DC>]<AMOUNT> | MXN0,
      35B | [ISIN <ISIN>][$][4*35x] | ISIN MX0BOV000015
      36B | :Q//4!c/15d | //UNIT/1000,
      36C 69J 90E 92K 97C | :Q//4!c | //UKWN
      36D | :Q//4!c/30d | //DITU/1000,
      36E | :Q//4!c/[<N>]15d | //UNIT/1000,
      50A | [/34x$]<BIC> | a BIC, after any /account line
      50F | 5*35x | an identifier, with numbered lines under it
      50K | [/34x$]4*35x | a name, after any /account line
      52A 53A 54A 56A 57A 58A | [/<ACCOUNT>$]<BIC> | a BIC, after any /account line
      52D 53D 54D 56D 57D 58D | [/<ACCOUNT>$]4*35x | a name, after any /account line
      53B 54B 57B | [/<ACCOUNT>][$][35x] | /902180000000120018
      60F 60M 62F 62M 64 | <DC><YYMMDD><CUR><AMOUNT> | C260302MXN1234,56
      61 | <ENTRY> | 260302C1234,56NTRFREFERENCE//0000000001
      69A | :Q//<DATE>/<DATE> | //20260302/20260306
      69B | :Q//<DATE><TIME>/<DATE><TIME> | //20260302093000/20260306160000
      69C | :Q//<DATE>/4!c | //20260302/UKWN
      69D | :Q//<DATE><TIME>/4!c | //20260302093000/UKWN
      69E | :Q//4!c/<DATE> | //UKWN/20260306
      69F | :Q//4!c/<DATE><TIME> | //UKWN/20260306160000
      70C 95Q | :Q//4*35x | //TEXT
      70D | :Q//6*35x | //TEXT
      70E 95V | :Q//10*35x | //TEXT
      70F | :Q//8000z | //TEXT
      70G | :Q//10*35z | //TEXT
      70H | :Q//2500z | //TEXT
      72 | 6*35x | /BNF/TEXT
      79 | 35*50x | TEXT
      90A | :Q//4!c/[<N>]15d | //PRCT/99,5
      90B | :Q//4!c/<CUR>15d | //ACTU/MXN9,8
      90C 90D | 5n<CUR><AMOUNT> | 2MXN1234,56
      90F | :Q//4!c/<CUR>15d/4!c/15d | //ACTU/USD9,8/UNIT/1,
      90J | :Q//4!c/<CUR>15d/<CUR>15d | //ACTU/USD9,8/USD100,
      90K 92P | :Q//15d | //7,25
      90L | :Q//[<N>]15d | //7,25
      92A | :Q//[<N>]15d | //7,25
      92B | :Q//<CUR>/<CUR>/15d | //USD/MXN/18,5
      92C | :Q/[<SCHEME>]/24x | //TIIE
      92D | :Q//15d/15d | //1,/3,
      92F | :Q//<CUR>15d | //USD0,25
      92H | :Q//<CUR>15d/4!c | //USD0,25/ACTU
      92J | :Q/[<SCHEME>]/4!c/<CUR>15d[/4!c] | //TXBL/USD0,25
      92L | :Q//<CUR>15d/<CUR>15d | //USD1,/USD3,
      92M | :Q//<CUR>15d/15d | //USD1,/3,
      92N | :Q//15d/<CUR>15d | //1,/USD3,
      92R | :Q/[<SCHEME>]/4!c/15d | //NRAT/15,
      93B | :Q/[<SCHEME>]/4!c/[<N>]15d | //UNIT/1000,
      93C | :Q//4!c/4!c/[<N>]15d | //UNIT/AVAI/1000,
      93E | :Q//4!c/4!c/[<N>]30d | //DITU/AVAI/1000,
      93F | :Q/[<SCHEME>]/4!c/[<N>]30d | //DITU/1000,
      94B | :Q/[<SCHEME>]/4!c[/30x] | //EXCH/XMEX
      94C 95C | :Q//2!a | //MX
      94D | :Q//[2!a]/35x | //MX/PLACE
      94E | :Q//10*35x | //ADDRESS
      94F | :Q//4!c/<BIC> | //NCSD/INDEMXMMXXX
      94H 95P | :Q//<BIC> | //INDEMXMMXXX
      94L 95L | :Q//18!c2!n | //an LEI
      94S | :Q/[<SCHEME>]/4!c[/140x] | //VEND/NAME
      94T 95D | :Q//9x | //123456789
      95R | :Q/<SCHEME>/34x | /INDE/12001
      95S | :Q/[<SCHEME>]/4!c/2!a/30x | //TXID/MX/12345
      97B | :Q/[<SCHEME>]/4!c/35x | //CEND/120010001
      97D | :Q/[<SCHEME>]/140x | //WALLET
      97E | :Q//34x | //an IBAN
      98A | :Q//<DATE> | //20260302
      98C | :Q//<DATE><TIME> | //20260302093000
      98E | :Q//<DATE><TIME>[,3n][/[<N>]2!n[2!n]] | //20260302093000/N06
      98F | :Q/[<SCHEME>]/4!c<TIME> | //ONGO160000
      98J | :Q//<DATE><TIME>/<BIC> | //20260302093000/INDEMXMMXXX
      98K | :Q/<SCHEME>/<DATE><TIME>/34x | /INDE/20260302093000/12001
      99A | :Q//[<N>]3!n | //001
      99B | :Q//3!n | //001
      99C | :Q//6!n | //000001
      """;

  private static final Pattern TOKEN =
      Pattern.compile(":Q|<[A-Z]+>|(?:[0-9]+\\*)?[0-9]+!?[nacxzd]|.");
  private static final Map<String, FieldFormat> BY_TAG = table();

  /** Null for a tag that no message here has. */
  static @Nullable FieldFormat of(String tag) {
    return BY_TAG.get(tag);
  }

  static Set<String> tags() {
    return BY_TAG.keySet();
  }

  /** Whether its value starts with a qualifier. */
  boolean isGeneric() {
    return notation.startsWith(":Q");
  }

  /** Whether its text is in FIN's wider character set, Z. */
  boolean takesSetZ() {
    return notation.endsWith("z");
  }

  /** The example, under the qualifier that the faulty field has. */
  String example(String qualifier) {
    if (!isGeneric()) {
      return example;
    }
    return ":" + (qualifier.isEmpty() ? "QUAL" : qualifier) + example;
  }

  private static Map<String, FieldFormat> table() {
    Map<String, FieldFormat> formats = new HashMap<>();
    for (String row : TABLE.lines().toList()) {
      String[] cells = row.split(" \\| ", -1);
      FieldFormat format = compile(cells[1], cells[2]);
      for (String tag : cells[0].split(" ", -1)) {
        formats.put(tag, format);
      }
    }
    return Map.copyOf(formats);
  }

  private static FieldFormat compile(String notation, String example) {
    StringBuilder regex = new StringBuilder();
    List<Subfield> subfields = new ArrayList<>();
    Matcher tokens = TOKEN.matcher(notation);
    while (tokens.find()) {
      String token = tokens.group();
      switch (token) {
        case ":Q" -> regex.append(":[A-Z0-9]{4}");
        case "[" -> regex.append("(?:");
        case "]" -> regex.append(")?");
        case "$" -> regex.append('\n');
        default -> {
          if (token.length() == 1) {
            regex.append(token);
          } else {
            Subfield subfield = Subfield.of(token);
            subfields.add(subfield);
            regex
                .append('(')
                .append(subfield.patternBefore(notation.substring(tokens.end())))
                .append(')');
          }
        }
      }
    }
    return new FieldFormat(
        notation, Pattern.compile(regex.toString()), List.copyOf(subfields), example);
  }
}
