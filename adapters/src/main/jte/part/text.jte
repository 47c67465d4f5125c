@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@param PageLayout layout
@param String text
<section class="card">
  <h2>${layout.texts().field("text")}</h2>
  @if(!layout.user().party().isMember())<p class="about">${layout.texts().ui("reading-audited")}</p>@endif
  @if(text.length() > Display.LONGEST_TEXT)<p class="notice waiting">${layout.texts().ui("text-cut")}</p>@endif
  <pre class="whole" id="text">${text.substring(0, Math.min(text.length(), Display.LONGEST_TEXT))}</pre>
</section>
