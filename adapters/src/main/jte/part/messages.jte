@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.review.MessageLine
@import boveda.adapters.portal.web.Texts
@import boveda.settlement.model.Words
@import java.util.Comparator
@import java.util.List
@import java.util.Map
@param Texts texts
@param List<MessageLine> messages
@param boolean forecast
!{int most = 1000;}
<ul class="messages">
  @for(var message : messages.stream().sorted(Comparator.comparing(one -> !one.isFlagged())).limit(most).toList())
    <li>
      <span>@if(message.line() > 0)<span class="quiet">${texts.field("line")} ${message.line()}</span><br>@endif<span class="code">${message.reference()}</span></span>
      <span class="what">
        <strong>${texts.word(message.action())}</strong> ${message.titles()} ${message.security()}
        @if(!message.destination().isEmpty())<br><span class="quiet">${message.destination()}</span>@endif
      </span>
      <span class="figure">${message.amount().isEmpty() && !message.titles().isEmpty() ? texts.word("free") : message.amount()}</span>
      <span class="state">
        @if(message.repeat() != null)
          <span class="badge waiting">${texts.ui("repeated")}</span>
        @elseif(message.state() != null)
          !{String state = Words.of(message.state());}
          <span class="badge ${Display.statusStyle(state)}">${forecast ? texts.ui("would-" + state) : texts.word(state)}</span>
        @endif
      </span>
      @for(var fault : message.faults())<p class="note fault">@template.part.fault(texts, fault)</p>@endfor
      @if(message.repeat() != null)
        <p class="note warning">@template.part.filled(texts.ui(message.repeat().follows() ? "repeats-follows" : message.repeat().line() > 0 ? "repeats-line" : "repeats-instruction"), Map.of("line", String.valueOf(message.repeat().line()), "reference", message.repeat().reference()))</p>
      @endif
      @if(message.pricing() != null && message.pricing().isFarOff())
        <p class="note warning">@template.part.filled(texts.ui("price-off"), Map.of("implied", message.pricing().implied(), "latest", message.pricing().latest(), "off", message.pricing().percentOff()))</p>
      @endif
      @if(!message.text().isEmpty())<details class="note"><summary>${texts.field("text")}</summary><pre>${message.text()}</pre></details>@endif
    </li>
  @endfor
</ul>
@if(messages.size() > most)<p class="about">@template.part.filled(texts.ui("more-messages"), Map.of("count", Display.figure(String.valueOf(messages.size() - most))))</p>@endif
