@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.html.RowTexts
@import boveda.adapters.portal.read.RepoDetails
@import boveda.adapters.views.Column
@import java.util.List
@import java.util.Map
@param PageLayout layout
@param RepoDetails details
!{var texts = layout.texts(); var facts = details.repo(); String title = texts.field("repo") + " " + (facts.get("reference").isEmpty() ? facts.get("repo") : facts.get("reference"));}
@template.part.page(layout = layout, title = title, content = @`
  <div class="bar">
    <h1>${title}</h1>
    <span id="status">@template.part.value(texts, Column.Kind.STATUS, facts.get("status"))</span>
    <div class="actions">
      !{boolean borrows = facts.get("borrower").startsWith(layout.user().party().name()); boolean proposed = facts.get("proposedOn").equals(layout.now().toLocalDate().toString());}
      @if(facts.get("status").equals("open") && facts.get("ending").equals("maturity") && (borrows || proposed))
        @for(var form : layout.forms(List.of(borrows ? "propose-early-end" : "accept-early-end")))
          @template.part.action(layout = layout, form = form, values = Display.prefill(form, Map.of("repos", facts.get("reference"))))
        @endfor
      @endif
    </div>
  </div>
  <div class="split wide">
    <section class="card">
      <p class="lead">${RowTexts.sentence(texts, facts.get("status").equals("lapsed") ? "repo-lapsed" : "repo-in-words", facts.item())}</p>
      @template.part.facts(texts, facts, "grid", List.of("status", "reference", "amount", "days", "premium", "yielded", "amountAtMaturity", "certainty"))
    </section>
    @if(!facts.get("certainty").isEmpty())
      <section class="card">
        <h2>${texts.field("amountAtMaturity")}</h2>
        @if(!facts.get("amountAtMaturity").isEmpty())<p class="headline" id="at-maturity"><span class="quiet">MXN</span> ${Display.figure(facts.get("amountAtMaturity"))}</p>@endif
        <p class="about">${texts.ui("repo-" + facts.get("certainty"))}</p>
        @template.part.facts(texts = texts, facts = facts.only("amount", "days", "premium", "yielded"), style = "ledger")
      </section>
    @endif
  </div>
  @template.part.section(layout = layout, name = "repo-adjustments", page = details.adjustments(), all = "/repo-adjustments", optional = true)
  @template.part.section(layout = layout, name = "compensations", page = details.compensations(), all = "/compensations", optional = true)
`)
