package boveda.routes.cli;

import static java.util.Objects.requireNonNull;

import boveda.adapters.whatif.ScratchEngine;
import boveda.messages.csv.Csv;
import boveda.routes.home.Home;
import boveda.routes.home.UserError;
import boveda.settlement.desk.Refusal;
import boveda.settlement.engine.Engine;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Report;
import boveda.settlement.repo.margin.Shock;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "what-if",
    description =
        "Shows the next morning's margin calls under a price shock, or what a member's failure or deposit would do to the next cycle. It changes nothing.")
final class WhatIfCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "HOME", description = "A folder that init made.")
  private Path root;

  @Option(
      names = "--shock",
      paramLabel = "PERCENT",
      description = "How far prices move, as in -5 or 2.5.")
  private @Nullable String percent;

  @Option(
      names = "--only",
      paramLabel = "ISIN|TV",
      description = "The security or the tipo de valor that moves. Default: all.")
  private @Nullable String only;

  @Option(
      names = "--default",
      arity = "0..1",
      paramLabel = "MEMBER",
      description = "The member that fails. Without one, all members are ranked.")
  private @Nullable String failing;

  @Option(
      names = "--deposit",
      paramLabel = "MEMBER=PESOS",
      description = "A deposit to try, as that member would see it, as in 14002=50000.00.")
  private @Nullable String deposit;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "Prints only this table. Default: all, with an empty line between them.")
  private @Nullable String table;

  @Override
  public Integer call() throws IOException {
    Function<Engine, List<Report>> question = question();
    Home home = Home.at(root);
    List<Report> tables;
    try {
      tables = ScratchEngine.ask(home.database(), home.settings(Map.of()), question);
    } catch (Refusal refusal) {
      throw new UserError(refusal.reasons().get(0).text());
    }
    List<String> chosen =
        tables.stream()
            .filter(one -> table == null || one.name().equals(table))
            .map(Csv::write)
            .toList();
    if (chosen.isEmpty()) {
      throw usage(
          "--table is one of "
              + tables.stream().map(Report::name).collect(Collectors.joining(", "))
              + ", not "
              + table);
    }
    spec.commandLine().getOut().print(String.join("\n", chosen));
    return 0;
  }

  private Function<Engine, List<Report>> question() {
    if (Stream.of(percent, failing, deposit).filter(Objects::nonNull).count() != 1) {
      throw usage("Give one of --shock, --default and --deposit.");
    }
    if (percent != null) {
      Shock shock = shock(percent);
      return engine -> List.of(engine.whatIf(shock));
    }
    if (only != null) {
      throw usage("--only goes with --shock.");
    }
    if (deposit != null) {
      if (!deposit.matches("[0-9]{5}=[0-9]{1,12}(\\.[0-9]{1,2})?")) {
        throw usage("--deposit is a member and pesos such as 14002=50000.00, not " + deposit);
      }
      MemberId member = MemberId.of(deposit.substring(0, deposit.indexOf('=')));
      Money pesos = Money.pesos(deposit.substring(deposit.indexOf('=') + 1));
      return engine -> engine.whatIfDeposit(member, pesos);
    }
    String member = requireNonNull(failing);
    if (member.isEmpty()) {
      return engine -> List.of(engine.rankDefaults());
    }
    if (!MemberId.isWellFormed(member)) {
      throw usage("--default is a member's five digits, not " + member);
    }
    return engine -> engine.whatIfDefault(MemberId.of(member));
  }

  private Shock shock(String text) {
    if (!text.matches("[+-]?[0-9]{1,4}(\\.[0-9]+)?%?")) {
      throw usage("--shock is a percentage such as -5, not " + text);
    }
    try {
      return new Shock(new BigDecimal(text.replace("%", "")), only);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), "--shock: " + e.getMessage(), e);
    }
  }

  private ParameterException usage(String text) {
    return new ParameterException(spec.commandLine(), text);
  }
}
