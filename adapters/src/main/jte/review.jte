@import boveda.adapters.portal.capture.FormResult
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.html.ReviewView
@import boveda.adapters.portal.web.SiteMap
@import java.util.Map
@param PageLayout layout
@param ReviewView view
!{var texts = layout.texts(); var form = view.form(); var forecast = view.forecast(); String path = "/forms/" + form.name();}
!{boolean isList = !view.review().messages().isEmpty(); String title = texts.title(isList ? "many-" + view.typed().get("action") : view.review().replaced() != null ? "correction" : form.name());}
@template.part.page(layout = layout, title = texts.ui("step-review") + ": " + title, content = @`
  <div class="bar narrow"><h1>${title}</h1>@template.part.steps(texts, "review")</div>
  @if(view.superseded() != null)
    <form class="notice waiting narrow" method="post" action="${path}" id="superseded">
      @template.part.hidden(layout, view.superseding())
      <p>@template.part.filled(texts.ui("superseded"), Map.of("reference", view.superseded().terms().reference()))</p>
      <div class="actions"><button class="primary" name="step" value="review">${texts.ui("replace")} ${view.superseded().terms().reference()}</button></div>
    </form>
  @endif
  @if(!view.sameTerms().isEmpty())
    <p class="notice waiting narrow" id="same-terms">@template.part.filled(texts.ui("same-terms"), Map.of("reference", view.sameTerms()))</p>
  @endif
  @if(!view.warnings().isEmpty())
    <div class="notice bad narrow">${texts.ui("would-fail")} @for(var fault : view.warnings())<p>@template.part.fault(texts, fault)</p>@endfor</div>
  @endif
  @if(!view.leftOut().isEmpty())
    <div class="notice waiting narrow" id="left-out">${texts.ui("left-out")} @template.part.unchanged(texts, view.leftOut())</div>
  @endif
  <form class="card narrow" method="post" action="${path}">
    @template.part.hidden(layout, view.typed())
    <p class="about">${texts.ui("nothing-sent")} ${texts.optional("about." + form.name())}</p>
    @template.part.review(texts, view.review(), form.name())
    @if(forecast.expected().outcome() == FormResult.State.DUPLICATE)<p class="notice plain">${texts.ui("sent-before")}</p>@endif
    @if(forecast.expected().outcome() == FormResult.State.WAITING)<p class="notice waiting">${texts.ui("will-wait")}</p>@endif
    @template.part.secondPerson(texts, forecast.secondPerson())
    <div class="actions confirm">
      <button class="${view.superseded() == null ? "primary" : null}" id="send" name="step" value="send">${texts.ui(forecast.secondPerson() != null ? "ask-approval" : view.superseded() != null ? "send-separately" : "send")}</button>
      @if(isList)
        <a class="button" href="/${SiteMap.listingOf(form).name()}">${texts.ui("back")}</a>
      @else
        <button id="edit" name="step" value="edit">${texts.ui("edit")}</button>
      @endif
    </div>
  </form>
`)
