package boveda.routes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import boveda.adapters.store.backend.StoreFailure;
import boveda.routes.home.UserError;
import boveda.settlement.records.BrokenInvariant;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import org.slf4j.bridge.SLF4JBridgeHandler;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code boveda} command. */
@Command(
    name = "boveda",
    description = "A SWIFT and ISO 20022 gateway with a securities depository behind it.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Boveda.Version.class,
    subcommands = {
      DemoCommand.class,
      InitCommand.class,
      ServeCommand.class,
      ReplayCommand.class,
      CheckCommand.class,
      ConvertCommand.class,
      OptimiseCommand.class,
      CalculateCommand.class,
      ReportCommand.class,
      StatusCommand.class,
      VerifyCommand.class,
      VerifyMessageCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      ArchiveCommand.class,
      BenchCommand.class,
      WhatIfCommand.class,
      LoadCommand.class,
      OperateCommand.class,
      ConfirmClockCommand.class,
      UserCommand.class,
      CredentialsCommand.class,
      SigningKeyCommand.class,
      SignCommand.class,
      SendCommand.class,
      HelpCommand.class
    })
public final class Boveda {
  private Boveda() {}

  public static void main(String[] arguments) {
    SLF4JBridgeHandler.removeHandlersForRootLogger();
    SLF4JBridgeHandler.install();
    System.exit(
        run(
            new PrintWriter(System.out, false, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            arguments));
  }

  /** Runs one command and gives its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine commandLine =
        new CommandLine(new Boveda())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .registerConverter(LocalDateTime.class, Boveda::time)
            .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err));
    try {
      return commandLine.execute(arguments);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static LocalDateTime time(String text) {
    try {
      return LocalDateTime.parse(text);
    } catch (DateTimeParseException e) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a time like 2026-03-02T09:00");
    }
  }

  private static int explain(Exception failure, PrintWriter err) throws Exception {
    Exception cause =
        failure instanceof UncheckedIOException wrapper ? wrapper.getCause() : failure;
    if (cause instanceof FileSystemException file) {
      err.println(
          "boveda: " + file.getFile() + ": " + requireNonNullElse(file.getReason(), reason(file)));
    } else if (cause instanceof UserError
        || cause instanceof StoreFailure
        || cause instanceof BrokenInvariant
        || cause instanceof IOException) {
      String.valueOf(cause.getMessage()).lines().forEach(line -> err.println("boveda: " + line));
    } else {
      throw failure;
    }
    return 1;
  }

  private static String reason(FileSystemException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    return failure instanceof AccessDeniedException
        ? "permission denied"
        : "a file is in the way of a folder";
  }

  /** The version that the jar was built as. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Boveda "
            + requireNonNullElse(
                Boveda.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
