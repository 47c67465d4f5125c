@import boveda.adapters.portal.web.Texts
@param Texts texts
@param String english
!{String translated = texts.sentence(english);}<span class="prose" lang="${translated.equals(Texts.ENGLISH.sentence(english)) && english.contains(" ") ? "en" : null}">${translated}</span>
