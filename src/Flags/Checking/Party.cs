namespace Notf.Flags.Checking;

/// <summary>A firm in a role of one contract, with the claims of all the extractors that read it, however they write it.</summary>
internal sealed class Party(Triple cell, Claim first)
{
    /// <summary>In a table's words, where a table has words for it.</summary>
    public Triple Cell { get; set; } = cell;

    public List<Claim> Claims { get; } = [first];

    /// <summary>Whether it is true, where a reviewer has said so.</summary>
    public bool? Verdict { get; set; }

    /// <summary>What another extractor has in its place.</summary>
    public Party? Rival { get; set; }

    public Rivalry Rivalry { get; set; }

    /// <summary>How many firms its role has, by the extractor that reads most.</summary>
    public int Contenders { get; set; } = 1;

    /// <summary>Among several firms in a role, which stands for which is a guess.</summary>
    public bool HasPlainRival => Rival is not null && (Rivalry != Rivalry.Firm || Contenders == 1);

    public bool IsOfShortForm => Rival is not null && Rivalry == Rivalry.ShortForm;

    /// <summary>How many parties of the contract have its role.</summary>
    public int FirmsInRole { get; set; }

    /// <summary>The judged cells that it stands for: its rows in this run, or else its absence, if the market weighed that.</summary>
    public int[] JudgedCells { get; set; } = [];

    /// <summary>Another contract's document that names its firm, and that a row of this contract cites.</summary>
    public string? StraySource { get; set; }

    public NameInText? Naming { get; set; }

    public QuoteInText? Quoting { get; set; }

    /// <summary>Log-odds of being false, by what is usual in the market.</summary>
    public double MarketWeight { get; set; }

    /// <summary>The probability that it is true.</summary>
    public double Truth { get; set; }

    /// <summary>One for each extractor that read it, or should have.</summary>
    public List<Opinion> Opinions { get; } = [];

    /// <summary>Log-odds of being false by the text, the quote, and what stands in its place.</summary>
    public (double Naming, double Quoting, double Rival) Weights { get; set; }

    /// <summary>Log-odds of being false, but for its rival.</summary>
    public double LogOddsAlone => Opinions.Sum(opinion => opinion.Weight) + Weights.Naming + Weights.Quoting + MarketWeight;

    public bool IsOnlyEvidence => Claims.TrueForAll(claim => claim.Status == ClaimStatus.Evidence);

    public bool IsReadBy(int extractor) => Claims.Exists(claim => claim.Extractor == extractor);

    /// <summary>Only what another extractor read can show what this one misses.</summary>
    public bool IsReadBesides(Opinion opinion) => Opinions.Exists(other => other != opinion && other.Claim is not null);

    public bool SharesExtractorWith(Party other) => Claims.Exists(claim => other.IsReadBy(claim.Extractor));
}

/// <summary>An extractor's claim of a party, or its silence. The first that has a claim bears the prior odds.</summary>
internal sealed class Opinion(ExtractorRates extractor, Claim? claim, string kind, int role)
{
    public ExtractorRates Extractor => extractor;

    public Claim? Claim => claim;

    /// <summary>Whether the extractor has no firm at all in this role of the contract.</summary>
    public bool LeavesRoleEmpty { get; init; }

    public Rate Precision { get; } = extractor.Precision.Of(kind, role);

    public Rate Recall { get; } = extractor.Recall.Of(kind, role);

    public Rate Filling { get; } = extractor.Filling.Of(kind, role);

    public Rate FillingInKind { get; } = extractor.Filling.Of(kind);

    /// <summary>Log-odds of the party being false.</summary>
    public double Weight { get; set; }
}

internal enum Rivalry
{
    /// <summary>The same role and firm: a short form in the table, and the full name in the document.</summary>
    ShortForm,

    /// <summary>The same role, and a name that is a part, a misspelling or an affiliate's.</summary>
    Name,

    /// <summary>The same firm in another role.</summary>
    Role,

    /// <summary>Another firm in the same role.</summary>
    Firm,
}
