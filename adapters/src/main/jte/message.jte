@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.read.MessageDetails
@import java.util.List
@param PageLayout layout
@param MessageDetails details
!{var texts = layout.texts(); var facts = details.message(); boolean sent = facts.get("input").isEmpty();}
!{String title = sent ? texts.ui("sent-message") + " " + facts.get("number") : texts.field("input") + " " + facts.get("input");}
@template.part.page(layout = layout, title = title, content = @`
  <div class="bar">
    <h1>${title}</h1>
    <div class="actions"><a class="button" href="${sent ? "/sent/" + facts.get("output") : "/messages/" + facts.get("input")}/download">${texts.ui("download")}</a></div>
  </div>
  <section class="card">@template.part.facts(texts, facts, "grid", List.of("input", "number", "text"))</section>
  @template.part.passedOver(layout, details.passedOver())
  @template.part.text(layout, facts.get("text"))
`)
