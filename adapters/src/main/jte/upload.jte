@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.html.UploadView
@import boveda.adapters.portal.review.Figures
@import java.util.Map
@param PageLayout layout
@param UploadView view = null
@param Boolean expired = false
!{var texts = layout.texts(); boolean preview = view != null && !view.token().isEmpty();}
@template.part.page(layout = layout, title = texts.title("upload"), content = @`
  <div class="bar narrow"><h1>${texts.title("upload")}</h1>@template.part.steps(texts = texts, current = view == null ? "fill" : preview ? "review" : "send")</div>
  @if(expired)<p class="notice bad narrow" role="alert">${texts.ui("preview-expired")}</p>@endif
  @if(view == null)
    <form class="card narrow" method="post" action="/upload" enctype="multipart/form-data">
      @template.part.hidden(layout, Map.of("step", "review"))
      <p class="about">${texts.optional("about.upload")}</p>
      <div class="filters">
        <div class="field file"><label for="file">${texts.ui("file")}</label><input id="file" name="file" type="file" required></div>
        <button class="primary" id="review">${texts.ui("review")}</button>
      </div>
    </form>
  @else
    @if(!preview)
      <p class="notice ${view.rejected() == 0 ? "good" : "bad"} narrow" role="status">${texts.ui("lines-taken")}: ${view.taken()}. ${texts.ui("lines-faulty")}: ${view.rejected()}.@if(view.taken() > 0 && view.rejected() > 0) ${texts.ui("lines-again")}@endif</p>
    @endif
    <form class="card narrow" method="post" action="/upload/send">
      @template.part.hidden(layout, Map.of("file", view.token(), "repeats", view.repeats() > 0 && view.leftOut() == 0 ? "send" : "leave"))
      <h2 class="prose">${view.name()}</h2>
      @if(preview)<p class="about">${texts.ui("nothing-sent")}@if(!view.tried()) ${texts.ui("not-tried")}@endif</p>@endif
      <dl class="key-figures" id="counts">
        <div><dt>${texts.field("messages")}</dt><dd>${Display.figure(String.valueOf(view.messages().size()))}</dd></div>
        <div class="${view.rejected() > 0 ? "alarm" : null}"><dt>${texts.ui("count-rejected")}</dt><dd>${view.rejected()}</dd></div>
        @if(preview)<div class="${view.repeats() > 0 ? "alarm" : null}"><dt>${texts.ui("count-repeats")}</dt><dd>${view.repeats()}</dd></div>@endif
        <div><dt>${texts.ui("count-duplicates")}</dt><dd>${view.duplicates()}</dd></div>
        @if(view.total() != null)<div class="broad"><dt>${texts.ui("count-amount")}</dt><dd>${Figures.of(view.total())}</dd></div>@endif
      </dl>
      @if(preview && view.repeats() > 0)
        <div class="notice waiting">
          <p>${texts.ui("repeats-found")} <strong>${texts.ui(view.leftOut() > 0 ? "repeats-left-out" : "repeats-included")}</strong></p>
          !{String other = view.leftOut() > 0 ? "send" : "leave";}
          <div class="actions"><a class="button" id="repeats-${other}" href="${Display.address("/upload", Map.of("file", view.token(), "repeats", other))}">${texts.ui("repeats-" + other)}</a></div>
        </div>
      @endif
      @template.part.secondPerson(texts, view.secondPerson())
      @template.part.messages(texts, view.messages(), preview)
      <div class="actions confirm">
        @if(preview && view.taken() > 0)<button class="primary" id="send">${texts.ui(view.secondPerson() == null ? "send" : "ask-approval")}</button>@endif
        <a class="button" href="/upload">${texts.ui("another-file")}</a>
        @if(!preview)<a class="button" href="/instructions">${texts.title("instructions")}</a>@endif
      </div>
    </form>
  @endif
`)
