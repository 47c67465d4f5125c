@import boveda.adapters.portal.html.RowTexts
@import boveda.adapters.portal.web.Texts
@import boveda.adapters.views.Column
@import boveda.adapters.views.ListPage
@import gg.jte.Content
@param Texts texts
@param Column column
@param ListPage.Item item
!{String value = item.get(column.name()); String link = RowTexts.link(column, item);}
!{Content shown = @`@if(column.kind() == Column.Kind.CAUSE)${RowTexts.cause(texts, value, item)}@elseif(column.kind() == Column.Kind.MESSAGE_TYPE)@if(texts.messageType(value).isEmpty() || !value.matches("[a-z_-]+"))<span class="code">${value}</span> @endif${texts.messageType(value)}@else@template.part.value(texts, column.kind(), value)@endif`;}
@if(link.isEmpty())${shown}@else<a href="${link}">${shown}</a>@endif
