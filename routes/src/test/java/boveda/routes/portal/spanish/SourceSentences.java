package boveda.routes.portal.spanish;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Finds the English sentences that the portal may display, by parsing the main sources. A sentence
 * is a string expression with words in it; whatever it concatenates becomes {@code {}}, and each
 * branch of a condition gives a sentence of its own.
 */
final class SourceSentences extends TreeScanner<@Nullable Void, @Nullable Void> {
  private static final String VALUE = "{}";
  private static final int MOST_VARIANTS = 8;

  /** The code whose texts are stored in the books or answered by the portal. */
  private static final Pattern DISPLAYED =
      Pattern.compile(
          "boveda/(settlement/(?!cycle/|settings/)"
              + "|messages/(?!mt/write/|convert/|Converter|Messages\\.|mx/out/|m[tx]/validation/|mx/Mx\\w+Writer|writing/|queue/|market/)"
              + "|adapters/(portal/(?!api/|html/)|views/(?!subjects/)|security/(Signatures|Cms|Lau|Verified)"
              + "|dropfolder/FolderSender|broker/QueueSender|admin/GatewayHealth|store/sqlite/SqliteWarnings)"
              + "|routes/(intake/|writer/|portal/|gateway/(Health|GuardedClock|Outbox|Keyring)))");

  /** Their texts are for the log, the settings' documentation or a programmer. */
  private static final Pattern NOT_DISPLAYED =
      Pattern.compile(
          "IllegalStateException|AssertionError|UnsupportedOperationException|BrokenInvariant"
              + "|UncheckedIOException|StoreFailure|Trigger<>|Thread|requireNonNull|LOG\\.\\w+"
              + "|Setting\\.\\w+|Pattern\\.compile|DateTimeFormatter\\.ofPattern|.*\\.(matches|replaceAll|select)");

  private static final Pattern WORDS =
      Pattern.compile("(^|[ (])[A-Za-z']*[a-z][,:;]? [^ ]|[^ ] [A-Za-z']*[a-z]($|[ ,.;:)])");
  private static final Pattern SQL_OR_HEADER =
      Pattern.compile(
          "(?s).*(\\b(SELECT|WHERE|LIKE|AND|OR|CASE|JOIN|IS N\\w+)\\b| IN \\(|<>| = [':0-9]|\\n|</).*|[\\w=]+(, ?[\\w=]+){2,},? ?(\\{})?");

  private static final String FIELD_TABLES = "messages/src/main/resources/boveda/messages/fields";
  private static final Pattern FIELD_REASON = Pattern.compile("(?m)^(?:refused|passed over): (.*)");

  private final Map<String, String> found = new LinkedHashMap<>();
  private String file = "";

  private SourceSentences() {}

  /** Each sentence, with the first source file that has it, as {@code settlement/cash/Sweep}. */
  static Map<String, String> under(Path project) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("settlement", "messages", "adapters", "routes")) {
      try (Stream<Path> files = Files.walk(project.resolve(module).resolve("src/main/java"))) {
        files
            .filter(path -> path.toString().endsWith(".java"))
            .filter(path -> DISPLAYED.matcher(path.toString()).find())
            .sorted()
            .forEach(sources::add);
      }
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    SourceSentences scanner = new SourceSentences();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        scanner.file = unit.getSourceFile().getName().replaceAll(".*/java/boveda/|\\.java$", "");
        scanner.scan(unit, null);
      }
    }
    try (Stream<Path> tables = Files.list(project.resolve(FIELD_TABLES))) {
      for (Path table : tables.sorted().toList()) {
        FIELD_REASON
            .matcher(Files.readString(table))
            .results()
            .forEach(
                line ->
                    scanner.found.putIfAbsent(
                        line.group(1), "messages/fields/" + table.getFileName()));
      }
    }
    return scanner.found;
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
    return null;
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree call, @Nullable Void unused) {
    return isNotDisplayed(call.getIdentifier()) ? null : super.visitNewClass(call, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    return isNotDisplayed(call.getMethodSelect())
        ? scan(call.getMethodSelect(), null)
        : super.visitMethodInvocation(call, null);
  }

  @Override
  public @Nullable Void visitLiteral(LiteralTree literal, @Nullable Void unused) {
    return literal.getValue() instanceof String ? note(literal) : null;
  }

  @Override
  public @Nullable Void visitBinary(BinaryTree binary, @Nullable Void unused) {
    return binary.getKind() == Tree.Kind.PLUS ? note(binary) : super.visitBinary(binary, null);
  }

  private static boolean isNotDisplayed(Tree callee) {
    return NOT_DISPLAYED.matcher(callee.toString()).matches();
  }

  private @Nullable Void note(ExpressionTree expression) {
    for (String variant : variants(expression)) {
      String sentence =
          variant.replaceAll("%(s|d|04X)", VALUE).replaceAll("(\\{})+", VALUE).strip();
      if (WORDS.matcher(sentence).find() && !SQL_OR_HEADER.matcher(sentence).matches()) {
        found.putIfAbsent(sentence, file);
      }
    }
    return null;
  }

  private List<String> variants(ExpressionTree expression) {
    if (expression instanceof ParenthesizedTree inner) {
      return variants(inner.getExpression());
    }
    if (expression instanceof LiteralTree literal && literal.getValue() != null) {
      return List.of(literal.getValue() instanceof Number ? VALUE : literal.getValue().toString());
    }
    if (expression instanceof ConditionalExpressionTree choice) {
      scan(choice.getCondition(), null);
      return Stream.of(choice.getTrueExpression(), choice.getFalseExpression())
          .flatMap(branch -> variants(branch).stream())
          .distinct()
          .toList();
    }
    if (expression instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
      List<String> starts = variants(sum.getLeftOperand());
      List<String> ends = variants(sum.getRightOperand());
      if (starts.size() * ends.size() > MOST_VARIANTS) {
        note(sum.getRightOperand());
        return starts.stream().map(start -> start + VALUE).toList();
      }
      return starts.stream().flatMap(start -> ends.stream().map(start::concat)).toList();
    }
    scan(expression, null);
    return List.of(VALUE);
  }
}
