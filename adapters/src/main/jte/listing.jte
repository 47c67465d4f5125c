@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.html.Sorting
@import boveda.adapters.portal.read.Listing
@import boveda.adapters.views.ListPage
@import boveda.adapters.views.ListSummary
@import java.util.Map
@param PageLayout layout
@param Listing listing
@param Map<String, String> query
@param ListPage page
@param ListSummary summary
@param ListPage balances = null
@param String clabe = ""
!{var texts = layout.texts(); String path = "/" + listing.name(); var forms = layout.forms(listing.forms()); int inView = forms.size() > 4 ? 2 : forms.size();}
@template.part.page(layout = layout, title = texts.title(listing.name()), content = @`
  <div class="bar">
    <h1>${texts.title(layout.section())}</h1>
    <div class="actions">
      @for(var form : forms.subList(0, inView))@template.part.action(layout = layout, form = form, values = Map.of())@endfor
      @if(layout.section().equals("instructions") && layout.canUpload())<a class="button" href="/upload">${texts.title("upload")}</a>@endif
      <a class="button" href="${Display.page(path + ".csv", query, "")}">${texts.ui("export")}</a>
      @if(inView < forms.size())
        <details class="more">
          <summary class="button">${texts.ui("more")}</summary>
          <div>@for(var form : forms.subList(inView, forms.size()))@template.part.action(layout = layout, form = form, values = Map.of())@endfor</div>
        </details>
      @endif
    </div>
  </div>
  @if(layout.tabs().size() > 1)
    <nav class="tabs" aria-label="${texts.title(layout.section())}">
      @for(var tab : layout.tabs())<a href="/${tab.name()}" aria-current="${tab.equals(listing) ? "page" : null}">${texts.tab(tab.name())}</a>@endfor
    </nav>
  @endif
  @if(!clabe.isEmpty())<section class="card">@template.part.deposit(layout, clabe)</section>@endif
  @if(balances != null)@template.part.section(layout = layout, name = "balances", page = balances)@endif
  <section class="card" id="list">
    @if(!texts.optional("about." + listing.name()).isEmpty())<details class="about"><summary>${texts.ui("about-list")}</summary><p>${texts.optional("about." + listing.name())}</p></details>@endif
    @template.part.filters(layout, listing, query)
    @if(!page.items().isEmpty())
      <p class="count" id="count">
        @if(summary.isExact())
          <strong>${Display.figure(Integer.toString(summary.count()))}</strong> ${texts.ui(summary.count() == 1 ? "row" : "rows")}
        @else
          ${texts.ui("more-than")} <strong>${Display.figure(Integer.toString(ListSummary.MOST_COUNTED))}</strong> ${texts.ui("rows")}@if(!listing.totalled().isEmpty()). ${texts.ui("narrow-for-totals")}@endif
        @endif
      </p>
    @endif
    !{boolean selectable = listing.name().equals("instructions") && layout.canUpload() && page.items().stream().anyMatch(ListPage.Item::actionable);}
    @if(selectable)@template.part.selection(layout)@endif
    @template.part.table(layout = layout, page = page, forms = layout.forms(listing.rowForms()), selectable = selectable, sorting = summary.count() > 1 ? new Sorting(path, query) : Sorting.NONE)
    @if(query.containsKey("after") || page.next() != null)
      <div class="actions pager">
        @if(query.containsKey("after"))<a class="button" href="${Display.page(path, query, "")}">${texts.ui("first-page")}</a>@endif
        @if(page.next() != null)<a class="button" rel="next" href="${Display.page(path, query, page.next())}">${texts.ui("next-page")}</a>@endif
      </div>
    @endif
  </section>
  <div class="totals">@template.part.section(layout = layout, name = "totals", page = summary.totals(), optional = true)</div>
`)
