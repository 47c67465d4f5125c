@import boveda.adapters.portal.html.Display
@import boveda.adapters.views.Column
@import boveda.adapters.portal.web.Texts
@param Texts texts
@param Column.Kind kind
@param String value
@if(value.isEmpty())
@elseif(kind == Column.Kind.STATUS)
  @for(String word : value.split(" "))<span class="badge ${Display.statusStyle(word)}">${texts.word(word)}</span> @endfor
@elseif(kind == Column.Kind.REASON)
  <span class="code">${value}</span> <span class="quiet">${texts.optional("reason." + value)}</span>
@elseif(kind == Column.Kind.WORD || kind == Column.Kind.FLAG)
  ${texts.word(value)}
@elseif(kind == Column.Kind.NUMBER || kind == Column.Kind.AMOUNT)
  ${Display.figure(value)}
@elseif(kind == Column.Kind.TIME)
  ${Display.time(value)}
@elseif(kind == Column.Kind.MESSAGE)
  <details><summary>${texts.ui("show")}</summary><pre>${value}</pre></details>
@elseif(kind == Column.Kind.FORM_VALUES)
  @for(String entry : value.split("\n"))
    !{String[] parts = entry.split(": ", 2);}
    <div><span class="quiet">${texts.field(parts[0])}:</span> ${parts[1]}</div>
  @endfor
@elseif(kind == Column.Kind.SENTENCE)
  @template.part.sentence(texts, value)
@elseif(kind == Column.Kind.TEXT)
  <span class="prose">${value}</span>
@else
  <span class="code">${value}</span>
@endif
