package boveda.routes.portal;

/** Messages as Cedro's own system would write them for a file. */
final class Messages {
  private Messages() {}

  /** An MT543 that sells PAGARE to Ceiba today. */
  static String sale(String reference, long titles, String pesos) {
    return """
        {1:F01CEDRMXMMAXXX0000000000}{2:I543INDEMXMMXXXXN}{4:
        :16R:GENL
        :20C::SEME//REFERENCE
        :23G:NEWM
        :16S:GENL
        :16R:TRADDET
        :98A::SETT//20260302
        :98A::TRAD//20260302
        :35B:ISIN MX0MUE000015
        :16S:TRADDET
        :16R:FIAC
        :36B::SETT//UNIT/TITLES,
        :97A::SAFE//140010001
        :16S:FIAC
        :16R:SETDET
        :22F::SETR//TRAD
        :16R:SETPRTY
        :95P::REAG//CEIBMXMMXXX
        :97A::SAFE//140020001
        :16S:SETPRTY
        :16R:SETPRTY
        :95P::PSET//INDEMXMMXXX
        :16S:SETPRTY
        :16R:AMT
        :19A::SETT//MXNPESOS
        :16S:AMT
        :16S:SETDET
        -}
        """
        .replace("REFERENCE", reference)
        .replace("TITLES", Long.toString(titles))
        .replace("PESOS", pesos.replace('.', ','));
  }
}
