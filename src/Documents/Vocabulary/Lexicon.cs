using System.Collections.Frozen;

namespace Notf.Documents.Vocabulary;

/// <summary>Words of English and of the trade, as keys: lower case, with no punctuation. It names no firm.</summary>
internal static class Lexicon
{
    // What may end a name in running text. The legal forms of stored names are fewer, since each one changes a key.
    private const string LegalForms = """
        inc incorporated corp corporation co company llc lp llp lllp ltd limited plc na nta association fsb ssb fa ag sa nv bv gmbh
        spa dac pty ulc sarl aktiengesellschaft partnership pc pllc pa lpa acb fcb aca flca ab asa kg se pte bhd srl ltda ntsa
        sdn pvt pjsc jsc oyj sas sca kk lda berhad mhc spc pbc kgaa sicav pca tbk
        """;

    private const string Endings = """
        bank bancorp bancshares trust capital securities markets group holdings partners brothers associates services servicing financial
        finance funding lending investments investors management advisors advisers ratings service assurance insurance guaranty
        international america americas usa products branch authority agency fund bankers banks girozentrale
        """;

    private const string TradeWords = """
        mortgage mortgages loan loans home homes equity asset assets assetbacked mortgagebacked backed passthrough pass through credit card
        auto automobile receivables receivable owner master issuance student education residential commercial real estate realty
        acceptance investment savings national federal global structured alternative adjustable rate lease leasing motor vehicle
        equipment dealer floorplan note securitization resecuritization abs mbs cmbs banking derivative derivatives special financing
        portfolio business consumer housing revolving grantor statutory acquisition corporate private public fixed floating
        """;

    private const string LinkingWords = """
        the of by to with from or nor for in on at into upon under over against than that which is are was were be been being will shall
        may its their our any each such this these those including whose between among
        """;

    private const string StopWords = """
        a an and as if it we you your they he she his her no not none neither either both some other certain there here when where
        while whereas because although however since until unless after before during following pursuant according accordingly also
        therefore thereafter currently initially generally additionally see refer please dear attention attn has have had does do would
        should then thus hence further furthermore moreover today recently previously originally finally meanwhile whether once without
        within except unlike like effective beginning prior notwithstanding but so now many most several subsequently consequently
        together them serviced originated issued provided written prepared purchased sold organized appointed made could can must act acts
        acting serve serves hereby herein only about approximately approximate subject per via namely what who prospectus supplement
        supplemental agreement agreements indenture amendment certificate certificates certificateholders notes noteholders bonds class
        classes series section article exhibit schedule annex appendix item page form table contents summary terms term sheet
        preliminary final computational date dated closing cutoff name signature offered offering offer
        issue logo omitted registration number cusip amount percent percentage aggregate description
        matters proceeds use method glossary overview parties notice notices counsel fee fees tbd
        tba unknown various applicable yes january february march april june july august september october november december formerly dba
        fka aka nka witnesseth recitals individually collectively hereto witness whereof attest address telephone facsimile telecopy fax
        accepted agreed acknowledged executed received doing concurrently underwriting completion
        """;

    private const string HeadingWords =
        "all total principal price plan distribution discount balance title transaction factors index free writing materials "
        + "guaranteed unconditionally irrevocably";

    private const string Things = """
        mortgages act code policy account contract contracts file files commitment commitments facility businesses street avenue road
        boulevard drive plaza tower place parkway suite floor building square lane highway president officer director secretary treasurer
        manager signatory chairman controller clerk mayor partner member institutions subsidiary subsidiaries advance
        advances document documents days office offices seal copy version
        """;

    private const string GivenNames = """
        james john robert michael william david richard joseph thomas charles christopher daniel matthew anthony mark donald steven stephen
        paul andrew joshua kenneth kevin brian george timothy ronald edward jason jeffrey ryan gary nicholas eric jonathan larry scott
        frank gregory samuel patrick peter henry douglas alan bruce mary patricia jennifer linda elizabeth barbara susan jessica sarah
        karen lisa nancy margaret sandra kimberly emily donna michelle carol amanda melissa deborah stephanie rebecca laura cynthia
        kathleen amy angela anna anne ann jane janet maria diane julie helen alice mr mrs ms dr
        """;

    private static readonly FrozenDictionary<string, Traits> Known = new (string Words, Traits Traits)[]
        {
            (LegalForms, Traits.LegalForm),
            (Endings, Traits.Ending | Traits.Trade),
            (TradeWords, Traits.Trade),
            (LinkingWords, Traits.Linking | Traits.Stop),
            (StopWords, Traits.Stop),
            (HeadingWords, Traits.Heading),
            (Things + " loans receivables assets rate", Traits.Thing),
            ("i ii iii iv v vi vii viii ix x", Traits.Numeral),
        }
        .SelectMany(list => Set(list.Words), (list, word) => KeyValuePair.Create(word, list.Traits))
        .AggregateBy(word => word.Key, Traits.None, (traits, word) => traits | word.Value)
        .ToFrozenDictionary(StringComparer.Ordinal);

    private static readonly FrozenSet<string> Given = Set(GivenNames);
    private static readonly FrozenSet<string> Abbreviations = Set(
        "inc corp co cos ltd no nos st mr mrs ms dr jr sr bros intl natl assn mtg ave blvd ste rd pte pty pvt sdn bhd");

    public static Traits TraitsOf(string key) => Known.GetValueOrDefault(key);

    public static bool IsGivenName(string key) => Given.Contains(key);

    public static bool IsAbbreviation(string key) => Abbreviations.Contains(key);

    public static FrozenSet<string> Set(string words) =>
        words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).ToFrozenSet(StringComparer.Ordinal);
}
