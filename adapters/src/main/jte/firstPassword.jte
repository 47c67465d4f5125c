@import boveda.adapters.portal.auth.Session
@import boveda.adapters.portal.auth.SignIn
@import boveda.adapters.portal.web.Texts
@param Texts texts
@param Session session
@param String fault
@param String address
<!DOCTYPE html>
<html lang="${texts.language()}">
<head>@template.part.head(texts.ui("password-first"))</head>
<body class="standalone">
<main class="card">
  <h1>${texts.ui("password-first")}</h1>
  <p class="quiet">${texts.ui("password-first-note")}</p>
  @if(!fault.isEmpty())<p class="notice bad" role="alert">${texts.ui(fault)}</p>@endif
  <form method="post" action="${address}">
    <input type="hidden" name="csrf" value="${session.csrf()}">
    <input hidden autocomplete="username" value="${session.user().name()}" aria-label="${texts.field("user")}">
    <div class="field"><label for="wanted">${texts.ui("password-wanted")}</label><input id="wanted" name="wanted" type="password" autocomplete="new-password" minlength="${SignIn.MIN_PASSWORD_LENGTH}" required autofocus></div>
    <div class="field"><label for="again">${texts.ui("password-again")}</label><input id="again" name="again" type="password" autocomplete="new-password" required></div>
    <div class="bar"><button class="primary">${texts.ui("password-save")}</button>@template.part.languages(texts, address)</div>
  </form>
</main>
</body>
</html>
