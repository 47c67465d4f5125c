@import boveda.adapters.portal.capture.FormError
@import boveda.adapters.portal.web.Texts
@import java.util.Map
@param Texts texts
@param Map<String, FormError> errors
<ul class="unchanged">
  @for(var error : errors.entrySet())<li><span class="code">${error.getKey()}</span>: @template.part.fault(texts, error.getValue())</li>@endfor
</ul>
