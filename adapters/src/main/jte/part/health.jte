@import boveda.adapters.admin.HealthReport
@import boveda.adapters.portal.web.Texts
@import boveda.settlement.model.Words
@param Texts texts
@param HealthReport report
@param boolean linked = false
<section class="notice ${!report.status().isHealthy() ? "bad" : report.warnings().isEmpty() ? "good" : "waiting"}" id="health">
  <strong>${texts.word("health-" + Words.of(report.status()))}.</strong>
  @if(report.problems().isEmpty() && report.warnings().isEmpty())${texts.ui("no-warnings")}@endif
  @if(linked)<a href="/health">${texts.ui("health-details")}</a>@endif
  @if(!report.problems().isEmpty() || !report.warnings().isEmpty())
    <ul class="sentences">
      @for(String problem : report.problems())<li><strong>${texts.ui("problem")}</strong> @template.part.sentence(texts, problem)</li>@endfor
      @for(String warning : report.warnings())<li>${texts.ui("warning")} @template.part.sentence(texts, warning)</li>@endfor
    </ul>
  @endif
</section>
