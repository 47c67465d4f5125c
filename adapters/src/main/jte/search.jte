@import boveda.adapters.portal.html.Display
@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.views.ListPage
@import java.util.Map
@param PageLayout layout
@param String words
@param Map<String, ListPage> found
!{var texts = layout.texts();}
@template.part.page(layout = layout, title = texts.title("search"), words = words, content = @`
  <div class="bar"><h1>${texts.title("search")}@if(!words.isEmpty()): ${words}@endif</h1></div>
  @if(found.isEmpty())<section class="card"><p class="empty">@if(!words.isEmpty())${texts.ui("nothing-found")} @endif${texts.ui("search-help")}</p></section>@endif
  @for(var list : found.entrySet())
    @template.part.section(layout = layout, name = list.getKey(), page = list.getValue(), all = Display.address("/" + list.getKey(), Map.of("q", words)))
  @endfor
`)
