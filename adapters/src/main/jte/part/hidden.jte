@import boveda.adapters.portal.html.PageLayout
@import java.util.Map
@param PageLayout layout
@param Map<String, String> values
<input type="hidden" name="csrf" value="${layout.csrf()}">
@for(var value : values.entrySet())<input type="hidden" name="${value.getKey()}" value="${value.getValue()}">@endfor
