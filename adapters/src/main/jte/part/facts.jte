@import boveda.adapters.portal.read.Facts
@import boveda.adapters.portal.web.Texts
@import java.util.List
@param Texts texts
@param Facts facts
@param String style
@param List<String> except = java.util.List.of()
<dl class="${style}">
  @for(var column : facts.columns())
    @if(!facts.get(column.name()).isEmpty() && !except.contains(column.name()) && column.style().place() >= 0)
      <div id="fact-${column.name()}" class="${facts.get(column.name()).length() > 60 ? "long" : null}"><dt>${texts.field(column.name())}</dt><dd>@template.part.cell(texts, column, facts.item())</dd></div>
    @endif
  @endfor
</dl>
