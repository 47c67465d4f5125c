@import boveda.adapters.portal.web.Texts
@import java.util.List
@param Texts texts
@param String current
<ol class="steps" aria-label="${texts.ui("steps")}">
  @for(String step : List.of("fill", "review", "send"))<li aria-current="${step.equals(current) ? "step" : null}">${texts.ui("step-" + step)}</li>@endfor
</ol>
