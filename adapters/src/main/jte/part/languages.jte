@import boveda.adapters.portal.web.Texts
@param Texts texts
@param String address
!{String start = address + (address.contains("?") ? "&" : "?");}
@if(texts.language().equals("es"))
  <a href="${start}lang=en" lang="en">English</a>
@else
  <a href="${start}lang=es" lang="es">Español</a>
@endif
