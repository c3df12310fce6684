using Notf.Documents.Language;

namespace Notf.Documents.Patterns;

/// <summary>One way of saying who plays a role.</summary>
/// <param name="Name">What `mentions.rule` holds.</param>
/// <param name="Weight">The log-odds that such a statement is right, if nothing else is known.</param>
internal sealed record Pattern(string Name, double Weight)
{
    public static readonly Pattern Cover = new("cover", 3.2);
    public static readonly Pattern Label = new("label", 3.2);
    public static readonly Pattern FormCaption = new("form-caption", 3.2);
    public static readonly Pattern Title = new("title", 3.2);
    public static readonly Pattern Signature = new("signature", 3.1);
    public static readonly Pattern PartyTable = new("party-table", 3.1);
    public static readonly Pattern Preamble = new("preamble", 3.1);
    public static readonly Pattern AuditedBy = new("audited-by", 2.8);
    public static readonly Pattern PassedBy = new("passed-by", 2.8);
    public static readonly Pattern CreditSupport = new("credit-support", 2.6);
    public static readonly Pattern SameParty = new("same-party", 2.4);
    public static readonly Pattern We = new("we", 2.6);
    public static readonly Pattern Filer = new("filer", 2.4);
    public static readonly Pattern SoldThrough = new("sold-through", 2.4);
    public static readonly Pattern Notices = new("notices", 1.8);
    public static readonly Pattern Capacity = new("capacity", 3);
    public static readonly Pattern DefinedRole = new("defined-role", 2.8);
    public static readonly Pattern Definition = new("definition", 2.8);
    public static readonly Pattern ActsAs = new("acts-as", 2.6);
    public static readonly Pattern RoleIs = new("role-is", 2.6);
    public static readonly Pattern Grade = new("grade", 2.6);
    public static readonly Pattern Rates = new("rates", 2.6);
    public static readonly Pattern CounselFor = new("counsel-for", 2.6);
    public static readonly Pattern BoughtBy = new("bought-by", 2.6);
    public static readonly Pattern Heading = new("heading", 2.2);
    public static readonly Pattern RoleOf = new("role-of", 2.2);
    public static readonly Pattern FirstParty = new("first-party", 2.2);
    public static readonly Pattern LabelSentence = new("label-sentence", 1.8);
    public static readonly Pattern Apposition = new("apposition", 1.8);
    public static readonly Pattern Issues = new("issues", 1.8);
    public static readonly Pattern InsuredBy = new("insured-by", 1.8);
    public static readonly Pattern OfferedBy = new("offered-by", 1.8);
    public static readonly Pattern GuaranteedBy = new("guaranteed-by", 1.8);
    public static readonly Pattern RatedBy = new("rated-by", 1.8);
    public static readonly Pattern CoverFoot = new("cover-foot", 1.8);
    public static readonly Pattern MasterServicedBy = new("master-serviced-by", 1.3);
    public static readonly Pattern SubservicedBy = new("subserviced-by", 1.3);
    public static readonly Pattern ServicedBy = new("serviced-by", 1.3);
    public static readonly Pattern OriginatedBy = new("originated-by", 1.3);
    public static readonly Pattern SwapWith = new("swap-with", 1.3);
    public static readonly Pattern CapWith = new("cap-with", 1.3);
}
