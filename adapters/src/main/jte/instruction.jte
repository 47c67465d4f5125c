@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.views.Column
@import boveda.adapters.portal.read.InstructionDetails
@import boveda.adapters.users.Approval
@import boveda.settlement.instruction.Instruction
@import java.util.List
@import java.util.Map
@import java.util.Optional
@param PageLayout layout
@param InstructionDetails details
@param Map<String, String> actions
@param List<Approval> awaiting
@param Optional<Instruction> replacement
!{var texts = layout.texts(); var facts = details.instruction();}
@template.part.page(layout = layout, title = facts.get("reference"), content = @`
  <div class="bar">
    <h1>${texts.title("instruction")} ${facts.get("reference")}</h1>
    <span id="status">@template.part.value(texts, Column.Kind.STATUS, facts.get("status"))</span>
    <div class="actions">
      @if(!layout.user().party().isMember())
        <a class="button" href="/messages?q=${facts.get("folio")}">${texts.title("messages")}</a>
        <a class="button" href="/outputs?q=${facts.get("folio")}">${texts.title("outputs")}</a>
      @endif
      @template.part.instructionActions(texts, actions)
    </div>
  </div>
  @if(!layout.user().party().isMember())<p class="about">${texts.ui("as-its-member")}</p>@endif
  @template.part.awaiting(texts, awaiting)
  @if(replacement.isPresent())<p class="notice plain" id="replacement">${texts.ui("replaced-by")} <a href="/instructions/${replacement.get().folio().toString()}">${replacement.get().terms().reference()}</a></p>@endif
  @if(!facts.get("reason").isEmpty())
    <section class="notice ${details.open() ? "waiting" : "plain"}">
      <strong>${texts.optional("reason." + facts.get("reason"))} (${facts.get("reason")})</strong> @template.part.sentence(texts, facts.get("detail"))
      @if(details.lack() != null)@template.part.facts(texts = texts, facts = details.lack(), style = "figures")@endif
    </section>
  @endif
  <div class="split">
    <section class="card">
      <h2>${texts.ui("terms")}</h2>
      @template.part.facts(texts, facts, "grid", List.of("reference", "status", "reason", "detail"))
    </section>
    <div>
      @if(!details.possibleMatch().isEmpty())
        <section class="card">
          <h2>${texts.ui("possible-match")}</h2>
          <table class="comparison">
            <thead><tr><td></td><th scope="col">${texts.ui("yours")}</th><th scope="col">${texts.ui("theirs")}</th><td></td></tr></thead>
            <tbody>
            @for(var pair : details.possibleMatch())
              <tr class="${pair.differs() ? "differs" : null}">
                <th scope="row">${texts.field(pair.field())}</th>
                <td>@template.part.value(texts, pair.kind(), pair.yours())</td>
                <td>@template.part.value(texts, pair.kind(), pair.theirs())</td>
                <td>@if(pair.differs())<span class="badge bad">${texts.ui("differs")}</span>@endif</td>
              </tr>
            @endfor
            </tbody>
          </table>
        </section>
      @endif
      <section class="card">
        <h2>${texts.ui("timeline")}</h2>
        <ol class="timeline">
          @for(var item : details.timeline().items())
            <li>
              <span class="quiet">${Display.time(item.get("at"))}</span>
              @template.part.value(texts, Column.Kind.STATUS, item.get("event"))
              @template.part.value(texts, Column.Kind.REASON, item.get("reason"))
              <p class="hint">@template.part.sentence(texts, item.get("detail"))</p>
            </li>
          @endfor
        </ol>
      </section>
      @if(!details.links().items().isEmpty())
        <section class="card"><h2>${texts.ui("group-links")}</h2>@template.part.table(layout = layout, page = details.links())</section>
      @endif
      @if(!details.parts().items().isEmpty())
        <section class="card"><h2>${texts.ui("parts")}</h2>@template.part.table(layout = layout, page = details.parts())</section>
      @endif
    </div>
  </div>
  @template.part.passedOver(layout, details.passedOver())
  <section class="card"><h2>${texts.title("messages")}</h2>@template.part.table(layout = layout, page = details.messages())</section>
`)
