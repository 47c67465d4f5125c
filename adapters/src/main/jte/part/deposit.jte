@import boveda.adapters.portal.html.PageLayout
@param PageLayout layout
@param String clabe
<p class="deposit"><span class="quiet">${layout.texts().ui("deposit-to")}</span> <span class="code clabe" id="clabe">${clabe}</span></p>
