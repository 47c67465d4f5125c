@import boveda.adapters.portal.html.FormView
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.web.SiteMap
@import java.util.Map
@param PageLayout layout
@param FormView view
!{var texts = layout.texts(); var form = view.form(); var replaced = view.replaced(); String title = texts.title(replaced == null ? form.name() : "correction");}
!{String back = replaced == null ? "/" + SiteMap.listingOf(form).name() : "/instructions/" + replaced.folio();}
@template.part.page(layout = layout, title = title, content = @`
  <div class="bar narrow"><h1>${title}</h1>@template.part.steps(texts, "fill")</div>
  @if(!view.faults().isEmpty())
    <div class="notice bad narrow" role="alert">
      ${texts.ui("not-taken")}
      @for(var fault : view.generalErrors())<p>@template.part.fault(texts, fault)</p>@endfor
    </div>
  @endif
  @if(view.showsFields())
    <form class="card narrow" method="post" action="/forms/${form.name()}">
      @template.part.hidden(layout, Map.of("step", "review"))
      @if(replaced != null)<p class="notice plain">@template.part.filled(texts.ui("replaces"), Map.of("reference", replaced.terms().reference()))</p>@endif
      @if(!texts.optional("about." + form.name()).isEmpty())<p class="about">${texts.optional("about." + form.name())}</p>@endif
      @for(var group : view.groups().entrySet())
        @if(view.isFolded(group.getKey(), group.getValue()))
          <details class="fold">
            <summary>${texts.ui("group-" + group.getKey())}</summary>
            <fieldset aria-label="${texts.ui("group-" + group.getKey())}">@for(var field : group.getValue())@template.part.field(texts, view, field)@endfor</fieldset>
          </details>
        @else
          <fieldset>
            @if(!group.getKey().isEmpty())<legend>${texts.ui("group-" + group.getKey())}</legend>@endif
            @for(var field : group.getValue())@template.part.field(texts, view, field)@endfor
          </fieldset>
        @endif
      @endfor
      <datalist id="securities">
        @for(var security : view.securities().entrySet())<option value="${security.getKey()}">${security.getValue()}</option>@endfor
      </datalist>
      <div class="actions confirm">
        <button class="primary" id="review">${texts.ui("review")}</button>
        <a class="button" href="${back}">${texts.ui("back")}</a>
      </div>
    </form>
  @else
    <a class="button" href="${back}">${texts.ui("back")}</a>
  @endif
`)
