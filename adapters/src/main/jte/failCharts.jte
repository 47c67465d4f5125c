@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.read.FailCharts
@param PageLayout layout
@param FailCharts fails
@param String month
!{var texts = layout.texts();}
@template.part.page(layout = layout, title = texts.title("fail-charts"), content = @`
  <div class="bar">
    <h1>${texts.title("fail-charts")} ${month}</h1>
    <div class="actions">
      @if(!month.isEmpty())<a class="button" href="/fail-charts">${texts.ui("twelve-months")}</a>@endif
      <a class="button" href="/fails-by-month?month=${month}">${texts.title("fails-by-month")}</a>
      <a class="button" href="/fails?month=${month}">${texts.ui("each-fail")}</a>
    </div>
  </div>
  <p class="about">${texts.optional("about.fail-charts")}</p>
  @if(fails.charts().isEmpty())<section class="card"><p class="empty">${texts.ui("no-fails")}</p></section>@endif
  @for(var chart : fails.charts().entrySet())
    !{String by = chart.getKey(); long most = chart.getValue().stream().mapToLong(FailCharts.Bar::fails).max().orElse(1);}
    <section class="card" id="by-${by}">
      <div class="bar"><h2>${texts.ui("fails-by-" + by)}</h2><span class="key settled">${texts.word("home")}</span><span class="key pending">${texts.word("abroad")}</span></div>
      <ol class="fail-bars">
        @for(var bar : chart.getValue())
          <li>
            <strong>@if(by.equals("month"))<a href="/fail-charts?month=${bar.label()}">${bar.label()}</a>@else${by.equals("cause") ? texts.word(bar.label()) : bar.label()}@endif</strong>
            <svg class="chart" viewBox="0 0 ${most} 1" preserveAspectRatio="none" role="img" aria-label="${texts.word("home")} ${bar.atHome()}, ${texts.word("abroad")} ${bar.abroad()}">
              <rect class="settled" width="${bar.atHome()}" height="1"></rect>
              <rect class="pending" x="${bar.atHome()}" width="${bar.abroad()}" height="1"></rect>
            </svg>
            <span>
              <strong>${Display.figure(String.valueOf(bar.fails()))}</strong>
              @for(var value : bar.values().entrySet()) · ${value.getKey()}&nbsp;${Display.figure(value.getValue().toPlainString())}@endfor
              @if(bar.daysLate() > 0)<span class="quiet"> · ${texts.field("meanAge")}: ${bar.meanAge()}</span>@endif
            </span>
          </li>
        @endfor
      </ol>
    </section>
  @endfor
`)
