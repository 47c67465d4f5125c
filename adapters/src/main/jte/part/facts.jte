@import boveda.adapters.portal.read.Facts
@import boveda.adapters.portal.web.Texts
@import java.util.List
@param Texts texts
@param Facts facts
@param String style
@param List<String> except = List.of()
<dl class="${style}">
  @for(var column : facts.columns())
    @if(!facts.get(column.name()).isEmpty() && !except.contains(column.name()))
      <div id="fact-${column.name()}"><dt>${texts.field(column.name())}</dt><dd>@template.part.value(texts, column.kind(), facts.get(column.name()))</dd></div>
    @endif
  @endfor
</dl>
