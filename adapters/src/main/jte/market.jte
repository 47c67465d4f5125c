@import boveda.adapters.portal.html.Chart
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.read.MarketSummary
@param PageLayout layout
@param MarketSummary market
!{var texts = layout.texts();}
@template.part.page(layout = layout, title = texts.title("market"), refreshes = true, content = @`
  <div class="bar">
    <h1>${texts.title("market")}</h1>
    @template.part.facts(texts = texts, facts = market.day(), style = "inline")
    <div class="actions">@template.part.refresh(texts)</div>
  </div>
  <div class="split">
    @template.part.section(layout = layout, name = "settled-today", page = market.settled())
    @template.part.section(layout = layout, name = "fail-causes", page = market.fails(), all = "/fail-causes")
  </div>
  @template.part.section(layout = layout, name = "hold-ups", page = market.holdUps(), all = "/hold-ups")
  @template.part.chart(texts, "chart", Chart.of(market.cycles(), "settled", "pending"))
`)
