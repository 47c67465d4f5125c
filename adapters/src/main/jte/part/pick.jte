@import boveda.adapters.portal.web.Texts
@import boveda.adapters.views.ListPage
@param Texts texts
@param ListPage.Item item
@if(item.actionable())<input class="pick" type="checkbox" form="selection" name="folios" value="${item.get("folio")}" aria-label="${texts.ui("select")} ${item.get("reference")}">@endif
