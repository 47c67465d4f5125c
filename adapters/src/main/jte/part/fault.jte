@import boveda.adapters.portal.capture.FormError
@import boveda.adapters.portal.web.Texts
@param Texts texts
@param FormError fault
!{String own = texts.optional("fault." + fault.code()); String reason = texts.optional("reason." + fault.code());}
@if(!own.isEmpty())${own}@elseif(reason.isEmpty())${texts.sentence(fault.text())}@else<strong>${reason} (${fault.code()}):</strong> ${texts.sentence(fault.text())}@endif
