@import boveda.adapters.portal.web.Texts
@import java.util.Map
@param Texts texts
@param Map<String, String> actions
@for(var action : actions.entrySet())<a class="button" id="${action.getKey()}" href="${action.getValue()}">${texts.title(action.getKey())}</a>@endfor
