@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.read.ExceptionDetails
@import boveda.adapters.users.Approval
@import boveda.adapters.views.Column
@import java.util.List
@param PageLayout layout
@param ExceptionDetails details
@param List<Approval> awaiting
!{var texts = layout.texts(); var facts = details.exception(); String title = texts.field("exception") + " " + facts.get("exception");}
!{var remedies = details.remedies().stream().filter(one -> layout.form(one.form()).isPresent()).toList();}
@template.part.page(layout = layout, title = title, content = @`
  <div class="bar">
    <h1>${title}</h1>
    <span id="status">@template.part.value(texts, Column.Kind.STATUS, facts.get("status"))</span>
  </div>
  @template.part.awaiting(texts, awaiting)
  <section class="card">
    <p class="lead" id="detail">@template.part.sentence(texts, facts.get("detail"))</p>
    @template.part.facts(texts, facts, "grid", List.of("exception", "status", "detail"))
  </section>
  @if(!remedies.isEmpty())@template.part.section(layout = layout, name = "booked-by-hand", page = details.bookedByHand(), all = "/changes", optional = true)@endif
  @if(!remedies.isEmpty())
    <section class="card" id="remedies">
      <h2>${texts.ui("remedies")}</h2>
      <p class="about">${texts.ui("remedies-about")}</p>
      <ul class="remedies">
        @for(var remedy : remedies)
          !{var form = layout.form(remedy.form()).orElseThrow(); var values = Display.prefill(form, remedy.values());}
          <li>
            @template.part.action(layout = layout, form = form, values = values)
            @if(!values.isEmpty())
              <dl class="inline">
                @for(var field : form.fields())
                  @if(values.containsKey(field.name()))<div><dt>${texts.field(field.name())}</dt><dd>${values.get(field.name())}</dd></div>@endif
                @endfor
              </dl>
            @endif
          </li>
        @endfor
      </ul>
    </section>
  @endif
  @template.part.section(layout = layout, name = "orders", page = details.orders(), optional = true)
  @template.part.section(layout = layout, name = "candidates", page = details.candidates(), all = "/instructions", optional = true)
  @template.part.section(layout = layout, name = "events", page = details.events(), optional = true)
  @template.part.section(layout = layout, name = "repos", page = details.repos(), optional = true)
  @if(details.message() != null)@template.part.text(layout, details.message().message().get("text"))@endif
`)
