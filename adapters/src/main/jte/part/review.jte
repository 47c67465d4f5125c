@import boveda.adapters.portal.review.Review
@import boveda.adapters.portal.web.Texts
@import java.util.Map
@param Texts texts
@param Review review
@param String form
!{var pricing = review.pricing(); String lead = texts.optional("ui.lead-" + form);}
@if(!review.sentence().isEmpty())
  @if(!lead.isEmpty())<p class="sentence-lead">${lead}</p>@endif
  <p class="headline-sentence" id="sentence">@template.part.filled(texts.ui("says-" + review.sentence()), review.words())</p>
@endif
@if(pricing != null)
  <dl class="key-figures" id="pricing">
    @if(!pricing.implied().isEmpty())<div class="${pricing.isFarOff() ? "alarm" : null}"><dt>${texts.ui("price-implied")}</dt><dd>${pricing.implied()}</dd></div>@endif
    @if(pricing.latest().isEmpty())
      <div><dt>${texts.ui("price-latest")}</dt><dd>${texts.ui("price-none")}</dd></div>
      <div><dt>${texts.field("faceValue")}</dt><dd>${pricing.faceValue()}</dd></div>
    @else
      <div><dt>${texts.ui("price-latest")}</dt><dd>${pricing.latest()} <span class="quiet">${pricing.latestDate()}</span></dd></div>
      @if(!pricing.percentOff().isEmpty())<div class="${pricing.isFarOff() ? "alarm" : null}"><dt>${texts.field("difference")}</dt><dd>${pricing.percentOff()}</dd></div>@endif
      <div><dt>${texts.ui("price-worth")}</dt><dd>${pricing.worth()}</dd></div>
    @endif
  </dl>
  @if(pricing.isFarOff())<p class="notice bad" id="far-off">${texts.ui("price-far")}</p>@endif
@endif
@if(review.replaced() != null)
  <p class="notice plain">@template.part.filled(texts.ui("replaces"), Map.of("reference", review.replaced().terms().reference()))</p>
@endif
@if(!review.messages().isEmpty())
  @template.part.messages(texts, review.messages(), false)
@elseif(!review.lines().isEmpty())
  <dl class="checked">
    @for(var line : review.lines())
      !{String value = line.value().isEmpty() ? texts.ui("none") : line.isWord() ? texts.word(line.value()) : line.value();}
      <div class="${line.was() == null ? null : "changed"}" id="line-${line.field()}">
        <dt>${texts.field(line.field())}</dt>
        <dd>
          @if(line.was() == null)${value}@else<ins>${value}</ins>@endif
          <span class="quiet">${line.name()}</span>
          @if(line.was() != null)<span class="quiet was">${texts.field("was")}: ${line.was().isEmpty() ? texts.ui("none") : line.isWord() ? texts.word(line.was()) : line.was()}</span>@endif
        </dd>
      </div>
    @endfor
  </dl>
@endif
@for(var mention : review.mentions())
  <section class="mention">
    <h2><a href="${mention.address()}">${texts.field(mention.kind())} ${mention.name()}</a></h2>
    @template.part.facts(texts = texts, facts = mention.facts(), style = "grid")
  </section>
@endfor
