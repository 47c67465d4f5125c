@import boveda.adapters.portal.html.PageLayout
@import boveda.adapters.portal.auth.SignIn
@import boveda.adapters.portal.auth.QrCode
@param PageLayout layout
@param String expires
@param String token = ""
@param String fault = ""
@param QrCode key = null
@param Boolean keyRefused = false
!{var texts = layout.texts();}
@template.part.page(layout = layout, title = texts.title("account"), content = @`
  <div class="bar"><h1>${texts.title("account")}</h1></div>
  <form class="card narrow" method="post" action="/account/password">
    <h2>${texts.ui("change-password")}</h2>
    <input type="hidden" name="csrf" value="${layout.csrf()}">
    @if(!fault.isEmpty())<p class="notice bad" role="alert">${texts.ui(fault)}</p>@endif
    <fieldset>
      <div class="field"><label for="present">${texts.ui("password-present")}</label><input id="present" name="present" type="password" autocomplete="current-password" required></div>
      <div class="field"><label for="wanted">${texts.ui("password-wanted")}</label><input id="wanted" name="wanted" type="password" autocomplete="new-password" minlength="${SignIn.MIN_PASSWORD_LENGTH}" required></div>
      <div class="field"><label for="again">${texts.ui("password-again")}</label><input id="again" name="again" type="password" autocomplete="new-password" required></div>
    </fieldset>
    <div class="actions"><button class="primary">${texts.ui("change-password")}</button><span class="quiet">${texts.ui("password-note")}</span></div>
  </form>
  <form class="card narrow" method="post" action="/account/key#key" id="key">
    <h2>${texts.ui("key")}</h2>
    <input type="hidden" name="csrf" value="${layout.csrf()}">
    @if(key != null)
      <p class="about">${texts.ui("key-scan")}</p>
      <svg class="qr" viewBox="0 0 ${key.size()} ${key.size()}" role="img" aria-label="${texts.ui("key-code")}"><path d="${key.path()}"></path></svg>
    @else
      <p class="about">${texts.ui("key-note")}</p>
      @if(keyRefused)<p class="notice bad" role="alert">${texts.ui("key-refused")}</p>@endif
      <fieldset>
        <div class="field"><label for="password">${texts.ui("password")}</label><input id="password" name="password" type="password" autocomplete="current-password" required></div>
        <div class="field"><label for="code">${texts.ui("code")}</label><input id="code" name="code" inputmode="numeric" autocomplete="one-time-code" required></div>
      </fieldset>
      <div class="actions"><button class="primary">${texts.ui("key-show")}</button></div>
    @endif
  </form>
  <form class="card narrow" method="post" action="/account/token">
    <h2>${texts.ui("token")}</h2>
    <input type="hidden" name="csrf" value="${layout.csrf()}">
    <p class="about">${texts.ui("token-note")} <a href="/openapi.json">/openapi.json</a></p>
    @if(!token.isEmpty())<p class="notice good" role="status">${texts.ui("token-once")} <span class="code" id="token">${token}</span></p>@endif
    <div class="actions">
      <button class="primary">${texts.ui("token-issue")}</button>
      @if(!expires.isEmpty())<button name="revoke" value="true">${texts.ui("token-revoke")}</button><span class="quiet">${texts.ui("token-expires")} ${expires}</span>@endif
    </div>
  </form>
`)
