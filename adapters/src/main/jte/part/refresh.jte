@import boveda.adapters.portal.web.Texts
@param Texts texts
<span class="badge bad" id="stale" role="status" hidden>${texts.ui("stale")}</span>
<button type="button" id="pause" data-pause="${texts.ui("pause")}" data-resume="${texts.ui("resume")}" hidden>${texts.ui("pause")}</button>
