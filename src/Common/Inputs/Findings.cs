namespace Notf.Common.Inputs;

/// <summary>What a reader makes of a place in an input: a mention, a bad row, or the start of a zip's member.</summary>
internal abstract record Finding(int Line);

internal sealed record FoundMention(int Line, string Contract, string Institution, string Role) : Finding(Line)
{
    /// <summary>The role that a document's words stand for, when they are not simply its name.</summary>
    public string? RoleReadAs { get; init; }

    /// <summary>The institution's identifiers, as Identifiers in Names writes them.</summary>
    public string? Identifier { get; init; }

    public double Count { get; init; } = 1;

    public double? Confidence { get; init; }

    public DateOnly? Date { get; init; }

    /// <summary>The page of a PDF, or the sheet of a workbook with several.</summary>
    public int? Page { get; init; }

    /// <summary>The words that state it: a document's passage, or a table's `quote` or `snippet`.</summary>
    public string? Snippet { get; init; }

    public string? Rule { get; init; }

    /// <summary>Why a second look at the document makes this reading doubtful.</summary>
    public string? Doubt { get; init; }

    /// <summary>Its words were recognized in an image of the page.</summary>
    public bool IsScanned { get; init; }

    /// <summary>The document that a table's row says it comes from, as written.</summary>
    public string? Document { get; init; }

    /// <summary>The page of that document, or the first of several.</summary>
    public int? DocumentPage { get; init; }
}

/// <summary>
/// What an input says of a contract as a whole. It follows a mention of that contract. Another for the same contract only adds what the
/// earlier ones lacked.
/// </summary>
internal sealed record FoundContract(int Line, string Contract) : Finding(Line)
{
    public Amount? Amount { get; init; }

    /// <summary>The words that state the amount: a document's passage, or a table's cell.</summary>
    public string? AmountPassage { get; init; }

    /// <summary>The page of a PDF on which that passage stands.</summary>
    public int? AmountPage { get; init; }

    /// <summary>Other values that describe it, such as its sector, each under its column's header.</summary>
    public IReadOnlyList<(string Name, string Value)> Attributes { get; init; } = [];
}

internal sealed record BadRow(int Line, string Reason, string Text) : Finding(Line);

/// <summary>The findings after this one, up to the next, come from this file in a zip. Numbers start at 1.</summary>
internal sealed record FoundMember(int Number, string Name, string Sha256, string? DocumentText) : Finding(0);

/// <summary>An input as read. The findings are streamed, and the notes are complete once they have been.</summary>
internal sealed record Reading(string Format, IEnumerable<Finding> Findings, List<string> Notes)
{
    /// <summary>Those of the notes that tell of values which were probably meant to be stored.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Which column serves as what.</summary>
    public IReadOnlyList<string> Layout { get; init; } = [];

    /// <summary>Set for a document in which no party was found.</summary>
    public string? WhyEmpty { get; init; }

    /// <summary>What the header of an EDGAR submission says.</summary>
    public FilingHeader? Filing { get; init; }

    /// <summary>A document as plain text, to be kept in the database.</summary>
    public string? DocumentText { get; init; }
}
