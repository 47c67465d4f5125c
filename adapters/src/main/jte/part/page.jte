@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.Menu
@import boveda.adapters.portal.html.PageLayout
@import boveda.settlement.model.Words
@import gg.jte.Content
@param PageLayout layout
@param String title
@param Content content
@param boolean refreshes = false
@param String words = ""
!{var texts = layout.texts();}
<!DOCTYPE html>
<html lang="${texts.language()}">
<head>
  @template.part.head(title)
  @if(refreshes)
    <script src="/refresh.js" defer></script>
    <noscript><meta http-equiv="refresh" content="60; url=?refresh"></noscript>
  @endif
</head>
<body class="shell">
<a class="skip" href="#content">${texts.ui("skip")}</a>
<nav class="menu" id="menu" popover aria-label="${texts.ui("menu")}">
  <a class="brand" href="/"><img src="/icon.svg" alt="" width="24" height="24">Boveda</a>
  @for(var group : Menu.grouped(layout.menu()).entrySet())
    <p id="menu-${group.getKey()}">${texts.ui("menu-" + group.getKey())}</p>
    <ul aria-labelledby="menu-${group.getKey()}">
      @for(var entry : group.getValue().entrySet())
        <li><a href="${entry.getValue()}" aria-current="${entry.getKey().equals(layout.section()) ? "page" : null}">${texts.title(entry.getKey())}</a></li>
      @endfor
    </ul>
  @endfor
</nav>
<header class="top">
  <button class="opens-menu" type="button" popovertarget="menu">${texts.ui("open-menu")}</button>
  <span><strong id="party">${layout.partyName()}</strong>@if(layout.user().party().isMember()) <span class="code quiet">${layout.user().party().name()}</span>@endif</span>
  <form class="find" action="/search" role="search" aria-label="${texts.ui("search-all")}">
    <input type="search" name="q" value="${words}" maxlength="100" aria-label="${texts.ui("search-all")}" placeholder="${texts.ui("search-hint")}">
  </form>
  <span class="quiet" id="clock">${Display.time(layout.now())} ${texts.ui("zone")}</span>
  @template.part.languages(texts, layout.address())
  <a href="/account">${layout.user().name()} · ${texts.word(Words.of(layout.user().role()))}</a>
  <form method="post" action="/logout"><input type="hidden" name="csrf" value="${layout.csrf()}"><button class="small">${texts.ui("sign-out")}</button></form>
</header>
<main id="content">
  @if(!layout.notice().isEmpty())
    <p class="notice ${Display.statusStyle(layout.notice())}" role="status">${texts.optional("notice." + layout.notice())}</p>
  @endif
  ${content}
</main>
</body>
</html>
