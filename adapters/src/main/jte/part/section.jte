@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.views.ListPage
@param PageLayout layout
@param String name
@param ListPage page
@param String all = ""
@param boolean optional = false
@if(!optional || !page.items().isEmpty())
  <section class="card" id="${name}">
    <div class="bar">
      <h2>${layout.texts().title(name)}</h2>
      @if(page.next() != null && !all.isEmpty())<a href="${all}">${layout.texts().ui("all")}</a>@endif
    </div>
    @if(!layout.texts().optional("note." + name).isEmpty())<p class="about">${layout.texts().optional("note." + name)}</p>@endif
    @template.part.table(layout, page, layout.rowForms(name))
  </section>
@endif
