namespace Notf.Names;

/// <summary>
/// How the letters and signs that names are written in come apart. A test holds every entry to the platform's normalization.
/// Stored keys follow from these, so they must not change.
/// </summary>
internal static class LetterForms
{
    /// <summary>A mark, then each letter that bears it followed by the letter without it. Small letters follow from the capitals.</summary>
    private static readonly (char Mark, string Pairs)[] Marked =
    [
        ('\u0300', "ÀAÈEÌIÒOÙUǸNẀWỲYẦÂỀÊỒÔẰĂỜƠỪƯǛÜЀЕЍИ"),
        ('\u0301', "ÁAÉEÍIÓOÚUÝYĆCǴGḰKĹLḾMŃNṔPŔRŚSẂWŹZẤÂẾÊỐÔẮĂỚƠỨƯǗÜǺÅǼÆǾØΆΑΈΕΉΗΊΙΌΟΎΥΏΩΐϊΰϋЃГЌК"),
        ('\u0302', "ÂAÊEÎIÔOÛUĈCĜGĤHĴJŜSŴWŶYẐZẬẠỆẸỘỌ"),
        ('\u0303', "ÃAẼEĨIÑNÕOŨUṼVỸYẪÂỄÊỖÔẴĂỠƠỮƯ"),
        ('\u0304', "ĀAĒEḠGĪIŌOŪUȲYǕÜǢÆӢИӮУ"),
        ('\u0306', "ĂAĔEĞGĬIŎOŬUẶẠЙИЎУ"),
        ('\u0307', "ȦAḂBĊCḊDĖEḞFĠGḢHİIṀMṄNȮOṖPṘRṠSṪTẎYŻZ"),
        ('\u0308', "ÄAËEḦHÏIÖOÜUẄWẌXŸYΪΙΫΥЁЕЇІ"),
        ('\u0309', "ẢAẺEỈIỎOỦUỶYẨÂỂÊỔÔẲĂỞƠỬƯ"),
        ('\u030A', "ÅAŮU"),
        ('\u030B', "ŐOŰU"),
        ('\u030C', "ǍAČCĎDĚEǦGǏIǨKĽLŇNǑOŘRŠSŤTǓUŽZǙÜ"),
        ('\u031B', "ƠOƯU"),
        ('\u0323', "ẠAḄBḌDẸEḤHỊIḲKḶLṂMṆNỌOṚRṢSṬTỤUṾVẈWỴYẒZỢƠỰƯ"),
        ('\u0326', "ȘSȚT"),
        ('\u0327', "ÇCḐDȨEĢGḨHĶKĻLŅNŖRŞSŢT"),
        ('\u0328', "ĄAĘEĮIǪOŲU"),
        ('\u0331', "ḆBḎDḴKḺLṈNṞRṮTẔZ"),
        ('\u3099', "ゔうヴウ"),
    ];

    /// <summary>Kana whose voiced form is the next code point, and for the last ten the one after that their half-voiced form.</summary>
    private const string Voiceable = "かきくけこさしすせそたちつてとカキクケコサシスセソタチツテトはひふへほハヒフヘホ";

    /// <summary>A run of code points that are other forms of these characters, in order.</summary>
    private static readonly (int First, string Plain)[] Runs =
    [
        (0x2000, "           "),
        (0x2074, "456789+−=()n0123456789"),
        (0x2460, "123456789"),
        (0xFF61, "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン\u3099\u309A"),

        // The radicals, which text taken from a PDF often has in place of the ideographs.
        (0x2F00, "一丨丶丿乙亅二亠人儿入八冂冖冫几凵刀力勹匕匚匸十卜卩厂厶又口囗土士夂夊夕大女子宀寸小尢尸屮山巛工己巾干幺广廴廾弋弓彐彡彳"
            + "心戈戶手支攴文斗斤方无日曰月木欠止歹殳毋比毛氏气水火爪父爻爿片牙牛犬玄玉瓜瓦甘生用田疋疒癶白皮皿目矛矢石示禸禾穴立"
            + "竹米糸缶网羊羽老而耒耳聿肉臣自至臼舌舛舟艮色艸虍虫血行衣襾見角言谷豆豕豸貝赤走足身車辛辰辵邑酉釆里"
            + "金長門阜隶隹雨靑非面革韋韭音頁風飛食首香馬骨高髟鬥鬯鬲鬼魚鳥鹵鹿麥麻黃黍黑黹黽鼎鼓鼠鼻齊齒龍龜龠"),
    ];

    /// <summary>Each entry is a sign, then what it stands for.</summary>
    private const string Signs =
        "\u00A0 |\u202F |\u205F |\u3000 |\u2011\u2010|ªa|ºo|\u00B5\u03BC|´ \u0301|¨ \u0308|⁰0|¹1|²2|³3|¼1⁄4|½1⁄2|¾3⁄4|…...|№No|™TM|℠SM|℅c/o"
        + "|ĲIJ|ĳij|ĿL·|ŀl·|ſs|ﬀff|ﬁfi|ﬂfl|ﬃffi|ﬄffl|ﬅst|ﬆst|﹐,|﹒.|﹙(|﹚)|﹠&|﹣-|㈱(株)|㈲(有)|㍿株式会社|㈜(주)"
        + "|ⅠI|ⅡII|ⅢIII|ⅣIV|ⅤV|ⅥVI|ⅦVII|ⅧVIII|ⅨIX|ⅩX|ⅪXI|ⅫXII|ⅰi|ⅱii|ⅲiii|ⅳiv|ⅴv|ⅵvi|ⅶvii|ⅷviii|ⅸix|ⅹx";

    /// <summary>Letters that are another letter with a mark.</summary>
    public static Dictionary<char, (char Letter, char Mark)> Composed { get; } = FindComposed();

    /// <summary>Characters that are other forms of plain ones: full or half width, ligatures, raised digits.</summary>
    public static Dictionary<char, string> Compatible { get; } = Signs.Split('|').Select(sign => (sign[0], sign[1..]))
        .Concat(Runs.SelectMany(run => run.Plain.Select((plain, offset) => ((char)(run.First + offset), $"{plain}"))))
        .Concat(Enumerable.Range('!', '~' - '!' + 1).Select(ascii => ((char)(ascii - '!' + '！'), $"{(char)ascii}")))
        .ToDictionary();

    /// <summary>Marks are ordered by where they sit on their letter; 0 is no mark.</summary>
    public static int CombiningClass(char letter) => letter switch
    {
        '\u3099' or '\u309A' => 8,
        '\u0327' or '\u0328' => 202,
        '\u031B' => 216,
        (>= '\u0323' and <= '\u0326') or (>= '\u0329' and <= '\u0333') => 220,
        >= '\u0300' and <= '\u0314' => 230,
        _ => 0,
    };

    private static Dictionary<char, (char, char)> FindComposed()
    {
        var composed = new Dictionary<char, (char, char)>();
        foreach (var (mark, pairs) in Marked)
        {
            for (var index = 0; index < pairs.Length; index += 2)
            {
                composed.TryAdd(pairs[index], (pairs[index + 1], mark));
                composed.TryAdd(char.ToLowerInvariant(pairs[index]), (char.ToLowerInvariant(pairs[index + 1]), mark));
            }
        }

        foreach (var (index, kana) in Voiceable.Index())
        {
            composed[(char)(kana + 1)] = (kana, '\u3099');
            if (index >= Voiceable.Length - 10)
                composed[(char)(kana + 2)] = (kana, '\u309A');
        }

        return composed;
    }
}
