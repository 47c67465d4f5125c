@import boveda.adapters.portal.capture.InstructionAction
@import boveda.adapters.portal.capture.InstructionForms
@import boveda.adapters.portal.context.SecureTokens
@import boveda.adapters.portal.html.PageLayout
@import boveda.settlement.model.Words
@import java.util.Map
@param PageLayout layout
!{var texts = layout.texts();}
<form class="selection" id="selection" method="post" action="/forms/${InstructionForms.MANY}">
  @template.part.hidden(layout, Map.of("step", "review", "reference", SecureTokens.reference()))
  <label class="choice select-all" hidden><input type="checkbox">${texts.ui("select-all")}</label>
  <span class="quiet">${texts.ui("selected")} <output></output></span>
  @for(var action : InstructionAction.values())<button class="small" name="action" value="${Words.of(action)}">${texts.title(Words.of(action))}</button>@endfor
</form>
