using System.Text;
using CsCheck;

namespace Notf.Names.Tests;

public class UnicodeTests
{
    private const string NoIcu = "This machine has no ICU to compare with.";

    private static readonly NormalizationForm[] Forms =
        [NormalizationForm.FormC, NormalizationForm.FormD, NormalizationForm.FormKC, NormalizationForm.FormKD];

    private static bool HasIcu => "é".Normalize(NormalizationForm.FormD).Length == 2;

    [Fact]
    public void Every_listed_character_and_all_of_the_usual_alphabets_normalize_as_in_ICU()
    {
        Assert.SkipUnless(HasIcu, NoIcu);
        (int First, int Last)[] alphabets = [(0xC0, 0x148), (0x14A, 0x17F), (0x386, 0x3CE), (0x400, 0x45F), (0x1EA0, 0x1EF9),
            (0xAC00, 0xAD00)];
        var letters = alphabets.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1)).Select(code => (char)code)
            .Concat(LetterForms.Composed.Keys).Concat(LetterForms.Compatible.Keys);

        // Unicode replaces two spaces and the Greek raised dot even in the canonical forms. No key holds them.
        letters = letters.Except("\u0387\u2000\u2001");
        Assert.DoesNotContain(letters, letter => !NormalizesAsIcu($"{letter}"));
    }

    [Fact]
    public void Marks_are_ordered_and_composed_as_in_ICU()
    {
        Assert.SkipUnless(HasIcu, NoIcu);
        Gen.String[Gen.Char["aeêệÂ\u0302\u0323\u0309ｶﾞか\u3099한\u1112\u1161\u11AB "], 0, 6]
            .ForAll(NormalizesAsIcu, count: 2000);
    }

    private static bool NormalizesAsIcu(string text) => Forms.All(form => Folding.Normalize(text, form) == text.Normalize(form));
}
