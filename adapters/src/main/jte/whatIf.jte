@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.html.WhatIfPages
@import boveda.adapters.portal.read.Facts
@import boveda.adapters.views.ListPage
@import java.util.List
@import java.util.Map
@param PageLayout layout
@param String asked = ""
@param String fault = ""
@param Map<String, ListPage> tables = Map.of()
@param List<ListPage.Item> members = List.of()
!{var texts = layout.texts(); boolean member = layout.user().party().isMember(); String name = member ? "what-if-deposit" : "what-if-default";}
@template.part.page(layout = layout, title = texts.title(name), content = @`
  <div class="bar"><h1>${texts.title(name)}</h1></div>
  <form class="card" action="/what-if">
    <p class="about">${texts.optional("about." + name)}</p>
    <div class="filters">
      <div class="field">
        @if(member)
          <label for="asked">${texts.field("depositTried")} (MXN)</label>
          <input id="asked" name="amount" value="${asked}" inputmode="decimal" maxlength="20" autocomplete="off" required>
        @else
          <label for="asked">${texts.field("member")}</label>
          <select id="asked" name="member">
            <option value="">${texts.ui("rank-all")}</option>
            @for(var one : members)<option value="${one.get("id")}" selected="${one.get("id").equals(asked)}">${one.get("id")} ${one.get("name")}</option>@endfor
          </select>
        @endif
      </div>
      <button class="primary">${texts.ui("calculate")}</button>
    </div>
    @if(!fault.isEmpty())<p class="fault" role="alert">${fault}</p>@endif
  </form>
  @for(var entry : tables.entrySet())
    !{ListPage table = entry.getValue();}
    @if(!table.items().isEmpty())
      <section class="card" id="${entry.getKey()}">
        <h2>${texts.title("what-if-" + entry.getKey())}</h2>
        @if(entry.getKey().equals("summary"))
          @template.part.facts(texts = texts, facts = new Facts(table.columns(), table.items().get(0)), style = "grid", except = List.of("member"))
        @else
          @template.part.table(layout = layout, page = WhatIfPages.shown(entry.getKey(), table))
          @if(table.items().size() > WhatIfPages.ROWS)<p class="hint">${WhatIfPages.ROWS} / ${Display.figure(String.valueOf(table.items().size()))}. ${texts.ui("first-rows")}</p>@endif
        @endif
      </section>
    @endif
  @endfor
`)
