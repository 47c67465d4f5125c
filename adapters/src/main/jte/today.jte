@import boveda.adapters.portal.html.Chart
@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.read.DaySummary
@import boveda.adapters.portal.read.HealthDetails
@import boveda.adapters.views.ListPage
@import java.util.List
@import java.util.Map
@param PageLayout layout
@param DaySummary today
@param ListPage ownDay = null
@param String clabe = ""
@param HealthDetails health = null
!{var texts = layout.texts();}
@template.part.page(layout = layout, title = texts.title("today"), refreshes = true, content = @`
  <div class="bar">
    <h1>${texts.title("today")}</h1>
    @template.part.facts(texts = texts, facts = today.day(), style = "inline")
    <div class="actions">
      @for(var form : layout.forms(List.of("domestic-instruction", "withdrawal", "extend-day")))@template.part.action(layout = layout, form = form, values = Map.of())@endfor
      @template.part.refresh(texts)
    </div>
  </div>
  @if(health != null)@template.part.health(texts, health.report(), true)@endif
  <div class="tiles">
    @for(var column : today.counts().columns())
      !{String count = today.counts().get(column.name());}
      <a class="tile ${count.equals("0") ? "none" : ""}" href="${column.link()}${column.name().equals("settledToday") ? "&from=" + today.day().get("date") : ""}"><strong>${Display.figure(count)}</strong>${texts.field(column.name())}</a>
    @endfor
  </div>
  @if(health != null)
    @template.part.section(layout = layout, name = "exceptions", page = today.lists().get("exceptions"), all = "/exceptions")
    @template.part.chart(texts, "chart", Chart.of(today.cycles(), "settled", "pending"))
    @template.part.section(layout = layout, name = "queues", page = health.queues())
  @else
    <div class="split wide">
      @template.part.chart(texts, "own-day", Chart.of(ownDay, "received", "paid"))
      <section class="card">
        <h2>${texts.field("cashToClear")}</h2>
        <p class="headline" id="cash-to-clear"><span class="quiet">MXN</span> ${Display.figure(today.queue().get("cashToClear"))}</p>
        @template.part.facts(texts, today.queue(), "ledger", List.of("cashToClear"))
        @template.part.deposit(layout, clabe)
      </section>
    </div>
    @for(var list : today.lists().entrySet())
      @template.part.section(layout = layout, name = list.getKey(), page = list.getValue(), all = list.getKey().equals("stuck") ? "/instructions" : "/" + list.getKey())
    @endfor
  @endif
`)
