using static Notf.Flags.Tests.Markets;

namespace Notf.Flags.Tests;

public class DocumentTests
{
    private static readonly Row Stranger = Trustee with { Institution = "Birch Trust" };

    [Theory]
    [InlineData("The notes are issued under an indenture with ALDER TRUST, as\ntrustee.", "ALDER TRUST, as trustee")]
    [InlineData("Parties\n\nTrustee:\tAlder Trust\n\nThe notes pay monthly.", "Trustee: Alder Trust")]
    [InlineData("Alder Trust, a state bank, will act as servicer and as trustee.", "Alder Trust, a state bank, will act as servicer and as trustee")]
    [InlineData("Payments go through Alder Trust (the \"Trustee\").", "Alder Trust (the \"Trustee")]
    [InlineData("The trustee will be Alder Trust.", "trustee will be Alder Trust")]
    public void A_missing_firm_that_stands_beside_the_title_rises_and_the_passage_is_cited(string text, string passage)
    {
        var trial = Changed(Regular(), [Trustee], []);

        var flag = WithText(trial, text).On(trial, Trustee);

        Assert.True(flag.Probability > trial.Flags().On(trial, Trustee).Probability);
        Assert.StartsWith($"The document says \"{passage}\"", flag.Reason);
        Assert.Equal("deal.txt", flag.Evidence.Single(finding => finding.Evidence == "document").Source);
    }

    [Theory]
    [InlineData("Birch Trust, as trustee, holds the loans.", "The document never names Alder Trust.")]
    [InlineData("Alder Trustworthy Homes, as trustee, holds the loans.", "The document never names Alder Trust.")]
    [InlineData("Alder Trust, as servicer, and the trustee signed it.", "The document names Alder Trust, but never beside the title trustee.")]
    [InlineData("Birch Trust, as trustee, Alder Trust, as servicer.", "The document names Alder Trust, but never beside the title trustee.")]
    public void A_missing_firm_that_the_text_does_not_give_the_role_fades(string text, string evidence)
    {
        var trial = Changed(Regular(), [Trustee], []);

        var finding = WithText(trial, text).On(trial, Trustee).Evidence.Single(finding => finding.Evidence == "document");

        Assert.Equal(evidence, finding.Text);
        Assert.InRange(finding.Weight, -8, -2);
    }

    [Fact]
    public void A_row_that_the_text_states_often_is_no_error_however_unusual()
    {
        var trial = Changed(Regular(), [], [Stranger]);
        const string Statement = "Birch Trust, as trustee, holds the loans. ";

        Assert.InRange(WithText(trial, Statement).On(trial, Stranger).Probability, 0.5, 1);
        Assert.InRange(WithText(trial, Statement + Statement + Statement).On(trial, Stranger).Probability, 0, 0.1);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, -2)]
    public void A_row_that_was_read_from_the_text_counts_as_stated_in_any_layout(bool wasRead, double weight)
    {
        var trial = Changed(Regular(), [], [Stranger]);

        var flag = WithText(trial, "THE TRUSTEES\n\n1. Alder Trust\n2. Birch Trust", wasRead).On(trial, Stranger);

        Assert.Equal(weight, flag.Evidence.Single(finding => finding.Evidence == "document").Weight);
    }

    [Theory]
    [InlineData("Alder Trust, as trustee, holds the loans.", -2)]
    [InlineData("Alder Trust Company, as trustee, holds the loans.", 0)]
    public void A_short_form_is_no_fragment_where_the_text_has_it_by_itself(string text, double weight)
    {
        var (longer, shorter) = (Trustee with { Institution = "Alder Trust Company" }, Trustee);
        var trial = Changed([.. Regular().Select(row => row.Institution == Trustee.Institution ? longer with { Contract = row.Contract } : row)], [longer], [shorter]);

        var flag = WithText(trial, text, wasRead: true).On(trial, shorter);

        Assert.True(flag.JunkName);
        Assert.Equal(weight, flag.Evidence.Single(finding => finding.Evidence == "document").Weight);
    }

    private static IReadOnlyList<Flag> WithText(Trial trial, string text, bool wasRead = false) => trial.Flags(new FlagOptions(MinProbability: 0), trial.Market with
    {
        Documents = new ContractDocuments(
            contract => trial.Market.Contracts[contract] == Trustee.Contract ? [("deal.txt", text)] : [],
            firm => [trial.Market.Institutions[firm]],
            role => [trial.Market.Roles[role]],
            _ => wasRead),
    });
}
