@import boveda.adapters.portal.context.HttpError
@import boveda.adapters.portal.web.Texts
@param Texts texts
@param HttpError failure
<!DOCTYPE html>
<html lang="${texts.language()}">
<head>@template.part.head(String.valueOf(failure.status()))</head>
<body class="standalone">
<main class="card">
  <h1>${failure.status()}</h1>
  <p>${texts.optional("error." + failure.code())}</p>
  <p class="quiet">${texts.sentence(failure.detail())}</p>
  <a class="button" href="/">${texts.ui("home")}</a>
</main>
</body>
</html>
