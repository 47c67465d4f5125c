@import boveda.adapters.portal.web.Texts
@param Texts texts
@param String path = ""
@if(texts.language().equals("es"))
  <a href="${path}?lang=en" lang="en">English</a>
@else
  <a href="${path}?lang=es" lang="es">Español</a>
@endif
