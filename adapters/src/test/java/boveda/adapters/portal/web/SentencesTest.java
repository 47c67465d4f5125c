package boveda.adapters.portal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentencesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      the balance is MXN 999.00, less than MXN 5000000.00|el saldo es de MXN 999.00, menor que MXN 5,000,000.00
      withdrawal of 14001|Retirar pesos (14001)
      messages for 14003 wait: its out folder cannot be written (IOException)|hay mensajes en espera para 14003: no se puede escribir en su carpeta de salida (IOException)
      """)
  void amountsAreFormattedAndKeysBecomeWords(String english, String spanish) {
    assertThat(Texts.SPANISH.sentence(english)).isEqualTo(spanish);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      not settled by the close: account 140010001 lacks titles of MX0MUE000015|no se liquidó al cierre: a la cuenta 140010001 le faltan títulos de MX0MUE000015
      direction: you say deliver, they say deliver too|sentido: usted indica entregar, y la contraparte entregar también
      the balance is MXN 1.00, less than MXN 2.50; also, there is no member 14009|el saldo es de MXN 1.00, menor que MXN 2.50; además, no existe el depositante 14009
      line 3, columns 5-9, 19A::SETT 'the amount': expected a value|renglón 3, columnas 5-9, 19A::SETT «the amount»: se esperaba un valor
      the reference open is in use for other content; choose a new one|la referencia open ya se usó con otro contenido; elija una nueva
      no such key; expected reference, account, amount|esa clave no existe; se esperaba reference, account, amount
      MX0MUE000015 has no price|MX0MUE000015 no tiene precio
      account 140010001 lacks titles of MX0MUE000015 (SAVAR 4.13)|a la cuenta 140010001 le faltan títulos de MX0MUE000015 (SAVAR 4.13)
      the election is already cancelled|el estado de la elección ya es: cancelada
      it confirms 5 titles of order 0000000007, which is already settled; book what moved with book-correction|confirma 5 títulos de la orden 0000000007, cuyo estado ya es: liquidada; registre lo que se movió con «Registrar una corrección»
      cancelled by the depository: Agreed with the seller and the buyer|cancelada por el depósito: Agreed with the seller and the buyer
      order of the court for a hold on it|order of the court for a hold on it
      """)
  void valuesAndOtherPeoplesWordsAreKept(String english, String spanish) {
    assertThat(Texts.SPANISH.sentence(english)).isEqualTo(spanish);
    assertThat(Texts.ENGLISH.sentence(english)).isEqualTo(english);
  }

  @Test
  void everyLineOfTheCatalogueIsReachedAndKeepsItsValuesInOrder() {
    Sentences sentences = new Sentences(Map.of(), name -> "");
    List<String> wrong = new ArrayList<>();
    Sentences.catalogue()
        .forEach(
            (english, spanish) -> {
              String translated = sentences.translate(filled(english));
              if (!translated.equals(filled(spanish))) {
                wrong.add(english + " => " + translated);
              }
            });
    assertThat(wrong).isEmpty();
  }

  @Test
  void aTextOfManyJoinsIsLeftWhole() {
    String text = "a, b: c of d; ".repeat(280).strip();
    assertThat(Texts.SPANISH.sentence(text).replace(" de ", " of ")).isEqualTo(text);
  }

  private static String filled(String pattern) {
    AtomicInteger values = new AtomicInteger();
    return Pattern.compile("\\{!?}")
        .matcher(pattern)
        .replaceAll(gap -> "V" + values.incrementAndGet());
  }
}
