@import boveda.adapters.portal.web.Texts
@import boveda.adapters.views.Filter
@param Texts texts
@param Filter filter
@param String value
!{boolean searches = filter.kind() == Filter.Kind.SEARCH;}
<div class="field ${searches ? "search" : ""}">
  <label for="q-${filter.name()}">${texts.field(filter.name())}</label>
  @if(filter.choices().isEmpty())
    <input id="q-${filter.name()}" name="${filter.name()}" value="${value}" maxlength="100" type="${filter.kind() == Filter.Kind.DATE ? "date" : searches ? "search" : "text"}">
  @else
    <select id="q-${filter.name()}" name="${filter.name()}">
      <option value="">${texts.ui("any")}</option>
      @for(String choice : filter.choices())<option value="${choice}" selected="${choice.equals(value)}">${texts.word(choice)}</option>@endfor
    </select>
  @endif
</div>
