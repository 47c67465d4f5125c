@import boveda.adapters.portal.html.Sentence
@import java.util.Map
@param String text
@param Map<String, String> words
@for(var part : Sentence.of(text, words))@if(part.filled())<strong>${part.text()}</strong>@else${part.text()}@endif@endfor
