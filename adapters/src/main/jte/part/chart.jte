@import boveda.adapters.portal.html.Chart
@import boveda.adapters.portal.web.Texts
@param Texts texts
@param Chart chart
<svg class="chart" viewBox="0 0 ${chart.width()} ${Chart.HEIGHT}" role="img" aria-label="${texts.ui("chart")}">
  @for(var tick : chart.ticks())
    <line x1="${Chart.LEFT}" x2="${chart.width()}" y1="${tick.y()}" y2="${tick.y()}"></line>
    <text x="${Chart.LEFT - 8}" y="${tick.y() + 4}" text-anchor="end">${tick.label()}</text>
  @endfor
  @for(var bar : chart.bars())
    <g>
      <title>${bar.time()} · ${texts.field("settled")} ${bar.settled()} · ${texts.field("pending")} ${bar.pending()}</title>
      <rect class="settled" x="${bar.x()}" width="${bar.width()}" y="${Chart.BASE - bar.settledHeight()}" height="${bar.settledHeight()}"></rect>
      <rect class="pending" x="${bar.x()}" width="${bar.width()}" y="${Chart.BASE - bar.settledHeight() - bar.pendingHeight()}" height="${bar.pendingHeight()}"></rect>
      @if(bar.labelled())<text x="${bar.x() + bar.width() / 2}" y="${Chart.BASE + 17}" text-anchor="middle">${bar.time()}</text>@endif
    </g>
  @endfor
</svg>
