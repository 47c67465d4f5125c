@import boveda.adapters.portal.web.Texts
@param Texts texts
@param String csrf
@param String name
@param Boolean failed
@param String address
<!DOCTYPE html>
<html lang="${texts.language()}">
<head>@template.part.head(texts.ui("sign-in"))</head>
<body class="standalone">
<main class="card">
  <h1 class="brand"><img src="/icon.svg" alt="" width="32" height="32">Boveda</h1>
  <p class="quiet">${texts.ui("tagline")}</p>
  @if(failed)<p class="notice bad" role="alert">${texts.ui("sign-in-failed")}</p>@endif
  <form method="post" action="${address}">
    <input type="hidden" name="csrf" value="${csrf}">
    <div class="field"><label for="name">${texts.field("user")}</label><input id="name" name="name" value="${name}" autocomplete="username" autocapitalize="none" required autofocus></div>
    <div class="field"><label for="password">${texts.ui("password")}</label><input id="password" name="password" type="password" autocomplete="current-password" required></div>
    <div class="field"><label for="code">${texts.ui("code")}</label><input id="code" name="code" inputmode="numeric" autocomplete="one-time-code" required></div>
    <div class="bar"><button class="primary">${texts.ui("sign-in")}</button>@template.part.languages(texts, address)</div>
  </form>
</main>
</body>
</html>
