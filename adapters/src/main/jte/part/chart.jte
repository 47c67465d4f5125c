@import boveda.adapters.portal.html.Chart
@import boveda.adapters.portal.web.Texts
@param Texts texts
@param String name
@param Chart chart
<section class="card">
  <div class="bar">
    <h2>${texts.ui(name)}</h2>
    @for(String series : chart.series())<span class="key ${series}">${texts.field(series)}</span>@endfor
  </div>
  @if(chart.periods().isEmpty())
    <p class="empty">${texts.ui(name + "-empty")}</p>
  @else
    <div class="plot">
      <svg class="chart" height="${Chart.HEIGHT}" role="img" aria-label="${texts.ui(name)}">
        @for(var tick : chart.ticks())
          <line x1="0" x2="100%" y1="${tick.y()}" y2="${tick.y()}"></line>
          <text x="-8" y="${tick.y() + 4}" text-anchor="end">${tick.label()}</text>
        @endfor
        @for(var period : chart.periods())
          @for(var bar : period.bars())
            <rect class="${bar.series()}" x="${bar.x()}" width="${bar.width()}" y="${Chart.BASE - bar.height()}" height="${bar.height()}"><title>${period.time()} · ${texts.field(bar.series())} ${bar.figure()}</title></rect>
          @endfor
          @if(period.labelled())<text x="${period.middle()}" y="${Chart.BASE + 17}" text-anchor="middle">${period.time()}</text>@endif
        @endfor
      </svg>
    </div>
  @endif
</section>
