using Notf.Documents.Language;

namespace Notf.Documents.Patterns;

/// <summary>Looks for the places where a document says who plays a role. Whether to believe them is decided later.</summary>
internal interface IClaimFinder
{
    IEnumerable<PatternMatch> Find(ParsedText text);
}
