@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.read.Listing
@import java.util.Map
@param PageLayout layout
@param Listing listing
@param Map<String, String> query
!{var texts = layout.texts(); var filters = layout.filters(listing);}
!{var rare = filters.stream().filter(one -> filters.size() > 6 && !one.name().matches("q|status")).toList();}
@if(!filters.isEmpty())
  <form class="filters" action="/${listing.name()}" role="search" aria-label="${texts.title(listing.name())}">
    @for(var filter : filters)
      @if(!rare.contains(filter))@template.part.filter(texts, filter, query.getOrDefault(filter.name(), ""))@endif
    @endfor
    @if(query.containsKey("sort"))<input type="hidden" name="sort" value="${query.get("sort")}">@endif
    <button class="primary">${texts.ui("search")}</button>
    @if(!rare.isEmpty())
      <details open="${rare.stream().anyMatch(one -> !query.getOrDefault(one.name(), "").isEmpty())}">
        <summary>${texts.ui("more-filters")}</summary>
        <div>@for(var filter : rare)@template.part.filter(texts, filter, query.getOrDefault(filter.name(), ""))@endfor</div>
      </details>
    @endif
  </form>
@endif
