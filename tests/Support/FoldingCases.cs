namespace Notf.Testing;

/// <summary>Texts and their folded words. The program's folding and the browser's are both held to this list.</summary>
internal static class FoldingCases
{
    public static readonly (string Text, string Words)[] All =
    [
        ("Moody's", "moody s"),
        ("MOODY’S", "moody s"),
        ("Moodyʼs", "moody s"),
        ("J.P. Oak, N.A.", "j p oak n a"),
        ("Elm & Fir", "elm and fir"),
        ("Elm&amp;Fir+Yew", "elm and fir and yew"),
        ("Cèdre Participações S/A", "cedre participacoes s a"),
        ("Ce\u0300dre", "cedre"),
        ("Straße Æon Œuvre Søn Łódź Đông Işık İz", "strasse aeon oeuvre son lodz dong isik iz"),
        ("ΤΡΆΠΕΖΑΣ Τράπεζας", "τραπεζασ τραπεζασ"),
        ("Новый Банк", "новый банк"),
        ("Ｙｅｗ　Ｂａｎｋ", "yew bank"),
        ("青松（北京）事务所", "青松 北京 事务所"),
        ("ｶﾞｴﾃﾞ銀行", "ガエデ銀行"),
        ("बैंक", "बैंक"),
        ("ﬁrst Trust™ Ⅱ", "first trust ii"),
        ("Al\u00ADder\u200B Bank", "alder bank"),
        ("<b>Alder</b>&nbsp;\e[0m", "alder"),
        ("Trust 2006–HE1_A", "trust 2006 he1 a"),
        ("★", ""),
    ];
}
