@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.read.EventDetails
@import boveda.adapters.views.Column
@import java.util.List
@param PageLayout layout
@param EventDetails details
!{var texts = layout.texts(); var facts = details.event(); String title = texts.word(facts.get("type")) + ": " + facts.get(facts.get("security").isEmpty() ? "isin" : "security");}
@template.part.page(layout = layout, title = title, content = @`
  <div class="bar">
    <h1>${title}</h1>
    <span id="status">@template.part.value(texts, Column.Kind.STATUS, facts.get("status"))</span>
    <div class="actions">
      @if(facts.item().actionable())
        @for(var form : layout.rowForms("events"))@template.part.action(layout = layout, form = form, values = Display.prefill(form, facts.item()))@endfor
      @endif
    </div>
  </div>
  <section class="card">
    <p class="lead">${texts.ui("event-" + facts.get("participation"))} ${texts.ui("holders-fixed-" + facts.get("holdersFixed"))}</p>
    @template.part.facts(texts, facts, "grid", List.of("status", "type", "holdersFixed"))
  </section>
  @template.part.section(layout = layout, name = "expected", page = details.expected(), optional = true)
  @template.part.section(layout = layout, name = "entitlements", page = details.payments(), all = "/entitlements", optional = true)
  @template.part.section(layout = layout, name = "options", page = details.options(), optional = true)
  @template.part.section(layout = layout, name = "elections", page = details.elections(), all = "/elections", optional = true)
`)
