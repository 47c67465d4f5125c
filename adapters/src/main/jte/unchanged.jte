@import boveda.adapters.portal.capture.FormError
@import boveda.adapters.portal.capture.FormResult
@import boveda.adapters.portal.capture.InstructionForms
@import boveda.adapters.portal.html.PageLayout
@import java.util.Map
@param PageLayout layout
@param FormResult result
@param Map<String, FormError> errors
!{var texts = layout.texts(); boolean none = result.outcome() == FormResult.State.REJECTED;}
@template.part.page(layout = layout, title = texts.title(InstructionForms.MANY), content = @`
  <div class="bar"><h1>${texts.title(InstructionForms.MANY)}</h1></div>
  <div class="notice ${none ? "bad" : "waiting"} narrow" role="alert">
    @if(errors.containsKey(InstructionForms.FOLIOS))
      ${texts.ui("select-some")}
    @else
      ${texts.ui(none ? "none-changed" : "some-changed")}
      @template.part.unchanged(texts, errors)
    @endif
  </div>
  <div class="actions"><a class="button" href="/instructions">${texts.ui("back")}</a></div>
`)
