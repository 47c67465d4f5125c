@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.read.HealthDetails
@param PageLayout layout
@param HealthDetails health
!{var texts = layout.texts(); Long dead = health.report().channels().deadLetters();}
@template.part.page(layout = layout, title = texts.title("health"), refreshes = true, content = @`
  <div class="bar">
    <h1>${texts.title("health")}</h1>
    <dl class="inline"><div><dt>${texts.field("deadLetters")}</dt><dd id="dead-letters"><strong>${dead == null ? texts.ui("unknown") : Display.figure(dead.toString())}</strong></dd></div></dl>
    <div class="actions">@template.part.refresh(texts)</div>
  </div>
  @template.part.health(texts = texts, report = health.report())
  @template.part.section(layout = layout, name = "queues", page = health.queues())
  @template.part.section(layout = layout, name = "certificates", page = health.certificates())
`)
