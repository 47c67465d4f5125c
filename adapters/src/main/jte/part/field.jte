@import boveda.adapters.portal.capture.FormField
@import boveda.adapters.portal.html.FormView
@import boveda.adapters.portal.web.Texts
@param Texts texts
@param FormView view
@param FormField field
!{String id = "f-" + field.name(); var faults = view.errorsOf(field); var choices = view.choices(field); var kind = field.kind();}
@if(view.isFixed(field))
  <input type="hidden" name="${field.name()}" value="${view.value(field)}">
@else
  <div class="field" data-when="${view.conditionOf(field)}">
    <label for="${id}">${texts.field(field.name())}@if(!field.required() && view.conditionOf(field) == null) <span class="quiet">${texts.ui("optional")}</span>@endif</label>
    @if(choices.isEmpty())
      <input id="${id}" name="${field.name()}" value="${view.value(field)}" maxlength="500" autocomplete="off" spellcheck="false"
             type="${kind == FormField.Kind.DATE ? "date" : kind == FormField.Kind.TIME ? "time" : "text"}"
             inputmode="${kind == FormField.Kind.NUMBER ? "decimal" : null}" list="${kind == FormField.Kind.SECURITY ? "securities" : null}"
             required="${field.required()}" autofocus="${view.hasFocus(field)}" aria-invalid="${faults.isEmpty() ? null : "true"}" aria-describedby="${id}-note">
    @else
      <select id="${id}" name="${field.name()}" required="${field.required()}" autofocus="${view.hasFocus(field)}" aria-invalid="${faults.isEmpty() ? null : "true"}" aria-describedby="${id}-note">
        @if(choices.size() > 1 || !field.required())<option value=""></option>@endif
        @for(String choice : choices)<option value="${choice}" selected="${choice.equals(view.value(field))}">${texts.word(choice)}</option>@endfor
      </select>
    @endif
    <div id="${id}-note">
      @for(var fault : faults)<p class="fault">@template.part.fault(texts, fault)</p>@endfor
      @if(faults.isEmpty())<p class="hint">${texts.hint(view.form(), field)}</p>@endif
    </div>
  </div>
@endif
