@import boveda.adapters.portal.capture.ApprovalPolicy
@import boveda.adapters.portal.web.Texts
@import boveda.settlement.model.Words
@param Texts texts
@param ApprovalPolicy.Ground ground
@if(ground != null)<p class="notice under-way" id="second-person">${texts.ui("ground-" + Words.of(ground))} ${texts.ui("four-eyes")}</p>@endif
