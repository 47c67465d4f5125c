@import boveda.adapters.portal.capture.FormError
@import boveda.adapters.portal.html.ApprovalView
@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@import java.util.List
@import java.util.Map
@param PageLayout layout
@param ApprovalView view
@param List<FormError> faults
!{var texts = layout.texts(); var approval = view.approval(); var decision = approval.decision(); String path = "/approvals/" + approval.id();}
!{String title = texts.title(approval.replaces() == null ? approval.form() : "correction") + " " + approval.reference();}
@template.part.page(layout = layout, title = title, content = @`
  <div class="bar narrow">
    <h1 class="prose">${title}</h1>
    <span class="badge ${Display.statusStyle(view.outcome())}" id="outcome">${texts.word(view.outcome())}</span>
    <div class="actions">
      @if(view.instruction() != null)<a class="button" href="/instructions/${view.instruction().toString()}">${texts.ui("open-instruction")}</a>@endif
      @if(approval.file() != null)<a class="button" href="${path}?download">${texts.ui("download-file")}</a>@endif
      <a class="button" href="/approvals">${texts.title("approvals")}</a>
    </div>
  </div>
  @if(!faults.isEmpty())<div class="notice bad narrow" role="alert">@for(var fault : faults)<p>@template.part.fault(texts, fault)</p>@endfor</div>@endif
  @if(decision != null)
    <div class="notice ${Display.statusStyle(view.outcome())} narrow" id="decision">
      <p>@template.part.filled(texts.ui("decided-" + view.outcome()), Map.of("user", decision.author(), "time", Display.time(decision.at().withSecond(0).withNano(0))))</p>
      @if(decision.reason() != null)<p>${texts.field("reason")}: ${decision.reason()}</p>@endif
      @if(!view.failure().isEmpty())<p>@template.part.fault(texts, view.fault())</p>@endif
    </div>
  @endif
  <section class="card narrow">
    <dl class="key-figures">
      @if(!view.amount().isEmpty())<div class="broad"><dt>${texts.field("amount")}</dt><dd id="amount">${view.amount()}</dd></div>@endif
      @if(!view.destination().isEmpty())<div class="broad"><dt>${texts.field("destination")}</dt><dd id="destination">${view.destination()}</dd></div>@endif
      <div class="broad"><dt>${texts.field("askedBy")}</dt><dd id="asked-by">${approval.askedBy()} <span class="quiet">${Display.time(approval.askedAt().withSecond(0).withNano(0))}</span></dd></div>
    </dl>
    @template.part.review(texts, view.review(), approval.form())
    @if(!approval.text().isEmpty() && !view.changesRule())<details class="original"><summary>${texts.ui("message-text")}</summary><pre>${approval.text()}</pre></details>@endif
  </section>
  @if(view.canBeDeclinedBy(layout.user()))
    <section class="card narrow decision" aria-label="${texts.ui("your-decision")}">
      @if(view.canBeApprovedBy(layout.user()))
        <form method="post" action="${path}">
          @template.part.hidden(layout, Map.of("decision", "approve"))
          <button class="primary" id="approve">${texts.ui("approve-and-send")}</button>
        </form>
      @else
        <p class="quiet">${texts.optional("fault.own-request")}</p>
      @endif
      <form class="decline" method="post" action="${path}">
        @template.part.hidden(layout, Map.of("decision", "decline"))
        <div class="field"><label for="reason">${texts.ui("decline-reason")}</label><input id="reason" name="reason" maxlength="500" autocomplete="off" required></div>
        <button class="danger" id="decline">${texts.title("decline")}</button>
      </form>
    </section>
  @elseif(approval.isOpen())
    <p class="quiet">${texts.ui("four-eyes")}</p>
  @endif
`)
