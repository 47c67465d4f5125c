@import boveda.adapters.portal.capture.Form
@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.html.Sorting
@import boveda.adapters.views.ListPage
@import boveda.settlement.model.Words
@import java.util.List
@param PageLayout layout
@param ListPage page
@param List<Form> forms = java.util.List.of()
@param Sorting sorting = boveda.adapters.portal.html.Sorting.NONE
@param boolean selectable = false
!{var texts = layout.texts(); var columns = Display.columns(page).stream().filter(column -> !column.name().equals("approval")).toList();}
@if(page.items().isEmpty())
  <p class="empty">${texts.ui("empty")}</p>
@else
  @if(columns.stream().anyMatch(sorting::offers))
    <details class="sort-by">
      <summary>${texts.ui("sort-by")}</summary>
      @for(var column : columns)
        @if(sorting.offers(column))<a href="${sorting.address(column)}" class="${sorting.direction(column)}">${texts.heading(column)}</a>@endif
      @endfor
    </details>
  @endif
  <div class="scroll" tabindex="0" role="group" aria-label="${texts.ui("table")}">
    <table class="rows">
      <thead>
      <tr>
        @if(selectable)<th scope="col"><span class="visually-hidden">${texts.ui("select")}</span></th>@endif
        @for(var column : columns)
          <th scope="col" class="${column.isFigure() ? "figure" : null}" aria-sort="${sorting.direction(column)}">@if(sorting.offers(column))<a href="${sorting.address(column)}" title="${texts.ui("sort")}">${texts.heading(column)}</a>@else${texts.heading(column)}@endif</th>
        @endfor
        @if(!forms.isEmpty())<th scope="col" class="row-actions"><span class="visually-hidden">${texts.ui("actions")}</span></th>@endif
      </tr>
      </thead>
      <tbody>
      @for(var item : page.items())
        <tr>
          @if(selectable)<td class="${item.actionable() ? "pick-cell" : "blank"}">@template.part.pick(texts, item)</td>@endif
          @for(var column : columns)
            !{var joined = Display.joined(page, column, item);}
            <td class="${Display.cellStyle(column, item)}" data-label="${texts.heading(column)}">@template.part.cell(texts, column, item)@for(var other : joined) <span class="joined ${column.isFigure() ? "unit" : Words.of(other.kind())}">@if(other.isFigure())${texts.heading(other)}: @endif@template.part.cell(texts, other, item)</span>@endfor</td>
          @endfor
          @if(!forms.isEmpty())
            <td class="row-actions">
              @if(item.actionable())
                <div class="actions">@for(var form : forms)@if(Display.offers(form, item))@template.part.action(layout, form, Display.prefill(form, item), true)@endif@endfor</div>
              @endif
            </td>
          @endif
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
@endif
