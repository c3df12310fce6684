namespace Notf.Flags.Tests;

/// <summary>Every contract here has firms of its own, so that the market knows nothing and the check stands alone.</summary>
public class CheckingTests
{
    private static readonly string[] Syllables = ["al", "bor", "cal", "dun", "el", "fen", "gar", "hol", "ist", "jor"];
    private static readonly (string Role, string Trade)[] Roles =
        [("issuer", "Funding"), ("servicer", "Mortgage"), ("trustee", "Fiduciary"), ("underwriter", "Brokers"), ("custodian", "Vaults")];

    private static readonly List<Row> Deals =
    [
        .. Enumerable.Range(0, 30).SelectMany(deal => Roles.Select((role, at) =>
            new Row($"C{deal:D2}", $"W{Syllables[deal / 10]}{Syllables[deal % 10]}{Syllables[at]}ton {role.Trade} LLC", role.Role))),
    ];

    private static readonly Row Trustee = Deals[2];

    [Fact]
    public void A_table_that_agrees_with_its_documents_has_no_flag() => Assert.Empty(new CheckedMarket(Deals).Check().From(0.05));

    [Fact]
    public void An_invented_firm_with_an_invented_quote_is_replaced_by_the_one_in_the_document()
    {
        var invented = Trustee with { Institution = "Quarry Lane Bank" };
        var market = new CheckedMarket(Deals).Change(Trustee, invented);
        market.Quotes[invented] = ("Quarry Lane Bank will act as trustee", null);

        var outcome = market.Check();

        Assert.Equal([invented, Trustee], outcome.From(0.8));
        Assert.Equal(Trustee, outcome.RowOf(outcome[invented].Linked!.Value));
        Assert.Equal($"Replace Quarry Lane Bank with {Trustee.Institution} as trustee.", outcome[Trustee].Suggestion);
        Assert.Equal("The document never names Quarry Lane Bank.", outcome.Evidence(invented, "document").Text);
        Assert.Equal("The row's quote is not in the document.", outcome.Evidence(invented, "quote").Text);
        Assert.StartsWith($"The document says \"{Trustee.Institution}, as trustee", outcome[Trustee].Reason);
        Assert.All(outcome.Found.Flags, flag => Assert.Equal(
            Math.Log(flag.Probability / (1 - flag.Probability)), flag.Evidence.Sum(finding => finding.Weight), 0.01));
    }

    [Fact]
    public void A_firm_in_the_wrong_role_is_moved()
    {
        var moved = Trustee with { Role = "servicer" };

        var outcome = new CheckedMarket(Deals).Change(Trustee, moved).Check();

        Assert.Equal([moved, Trustee], outcome.From(0.7));
        Assert.Equal($"Change the role of {Trustee.Institution} from servicer to trustee.", outcome[moved].Suggestion);
    }

    [Theory]
    [InlineData("Alder Ridge Trust Company, N.A.", "ALDER RIDGE TRUST CO", false)]
    [InlineData("Alder & Birch Ratings Services", "A&B Global Ratings", false)]
    [InlineData("City of Alder", "City of Alder, Birch County, Ohio", false)]
    [InlineData("Alder Bank, N.A.", "Alder Bank, N.A. dba Bank of Birch", false)]
    [InlineData("Alder Investors Services, Inc.", "Alder Investors Service", false)]
    [InlineData("Alder Bank Trust Company, N.A.", "Alder Bank, N.A.", true)]
    [InlineData("Alder Global Markets Inc.", "Alder Inc.", true)]
    [InlineData("Alder Ridge Bank, N.A.", "Alder Ridge & Co.", true)]
    [InlineData("Alder Ridge", "Alder Ridge Holdings", true)]
    [InlineData("Alder Trust, National Association", "Alder Trust Company", true)]
    [InlineData("North Alder Ridge Trust Company", "Ridge Trust Company", true)]
    [InlineData("Alder Ridge Partners LLP", "Bond Counsel Alder Ridge Partners LLP", true)]
    [InlineData("Alder Ridge Partners LLP", "Alder Rigde Partners LLP", true)]
    public void Another_way_to_write_a_name_is_no_error_but_a_misreading_of_it_is(string inDocument, string inTable, bool isMisread)
    {
        var (right, written) = (Trustee with { Institution = inDocument }, Trustee with { Institution = inTable });

        var outcome = new CheckedMarket(Deals.Except([Trustee]).Append(right)).Change(right, written).Check();

        Assert.Equal(isMisread ? new[] { right, written }.Order() : [], outcome.From(isMisread ? 0.3 : 0.2));
    }

    [Theory]
    [InlineData("Alder")]
    [InlineData("AFS")]
    public void A_short_form_is_given_its_full_name_and_ranks_below_a_wrong_firm(string shortForm)
    {
        var (full, brief) = (Trustee with { Institution = "Alder Investors Service, Inc." }, Trustee with { Institution = shortForm });
        var invented = Deals[7] with { Institution = "Quarry Lane Bank" };
        var market = new CheckedMarket(Deals.Except([Trustee]).Append(full)).Change(full, brief).Change(Deals[7], invented);
        market.Texts[full.Contract] = string.Join('\n', Deals.Take(5).Except([Trustee]).Select(CheckedMarket.Statement))
            + "\nThese notes name Alder Investors Service, Inc. (\"AFS\"), as trustee. They are held by Alder for you.";

        var outcome = market.Check();

        Assert.Equal(full, outcome.RowOf(outcome[brief].Replacement!.Value));
        Assert.StartsWith($"The document gives {shortForm} its full name, {full.Institution}", outcome[brief].Reason);
        Assert.InRange(outcome[brief].Probability, 0.2, outcome[invented].Probability);
    }

    [Fact]
    public void Another_contracts_document_neither_vouches_for_a_row_that_cites_it_nor_proposes_its_parties()
    {
        var stray = Deals[7] with { Contract = Trustee.Contract };
        var market = new CheckedMarket(Deals).Change(Trustee, Trustee, stray);
        market.AlsoCited[stray.Contract] = Deals[7].Contract;

        var outcome = market.Check();

        Assert.Equal([stray], outcome.Shown);
        Assert.Contains("seems to come from C01.txt, which is another contract's", outcome[stray].Reason);
    }

    [Fact]
    public void A_party_that_is_read_again_with_its_caption_is_not_one_that_Notf_missed()
    {
        var repeats = Deals.Where(row => row.Role == "servicer").Select(row => row with { Institution = $"Servicer {row.Institution}" });
        var market = new CheckedMarket(Deals).Change(Trustee, [Trustee, .. repeats]);
        foreach (var row in repeats)
        {
            market.Texts[row.Contract] = string.Join(
                '\n', market.Table.Where(other => other.Contract == row.Contract).Select(CheckedMarket.Statement));
        }

        var outcome = market.Check();

        Assert.Equal(repeats.Order(), outcome.From(0.8));
        Assert.InRange(outcome.Quality("Notf").Recall!.Value, 0.97, 1);
    }

    [Fact]
    public void Only_a_document_with_a_new_question_is_opened_again_and_the_flags_are_a_fresh_checks()
    {
        var (again, fresh) = (new CheckedMarket(Deals).Change(Deals[7]), new CheckedMarket(Deals).Change(Deals[7]));
        again.Check();
        Assert.Equal(30, again.Opened.Count);
        foreach (var market in new[] { again, fresh })
        {
            market.Change(Trustee, Trustee with { Institution = "Quarry Lane Bank" });
            market.Texts["C09"] = CheckedMarket.Statement(Deals[45]);
        }

        var outcome = again.Check(minProbability: 0);

        Assert.Equal(["C00", "C09"], again.Opened.Order());
        Assert.Equal(fresh.Check(minProbability: 0).Found.Flags.SelectMany(flag => flag.Evidence),
            outcome.Found.Flags.SelectMany(flag => flag.Evidence));
    }

    [Theory]
    [InlineData("Oﬃce Fidu-\nciary LLC, as Trustee", 2, "is in the document on page 2, and has the firm and the role")]
    [InlineData("office fiduciary llc ... as trustee", 2, "is in the document on page 2, and has the firm and the role")]
    [InlineData("Trustee: Office Fiduciary LLC", 2, "is in the document on page 2, and has the firm and the role")]
    [InlineData("OFL is the trustee of the notes", 2, "is in the document on page 2, and has the firm and the role")]
    [InlineData("Office Fiduciary LLC, as trustee", 1, "is on page 2, not on page 1")]
    [InlineData("The notes pay monthly", 1, "does not name Office Fiduciary LLC")]
    [InlineData("Office Fiduciary LLC, as servicer", 1, "gives Office Fiduciary LLC another role")]
    [InlineData("Office Fiduciary LLC has been appointed to serve as trustee", 2, "is not in the document")]
    public void A_quote_is_held_against_the_text_with_allowance_for_how_quotes_are_made(string quote, int page, string verdict)
    {
        var row = Trustee with { Institution = "Office Fiduciary LLC" };
        var market = new CheckedMarket(Deals).Change(Trustee, row);
        market.ReadByNotf.Remove(Trustee);
        market.Texts[row.Contract] = $"The notes pay monthly. Office Fiduciary LLC, as servicer, collects.{new string(' ', 900)}\f"
            + "Oﬃce Fidu-\nciary LLC (\"OFL\"), a state bank, as Trustee. OFL is the trustee of the notes.";
        market.Quotes[row] = (quote, page);

        Assert.Equal($"The row's quote {verdict}.", market.Check(minProbability: 0).Evidence(row, "quote").Text);
    }

    [Fact]
    public void Silence_about_documents_that_are_read_badly_is_no_evidence_and_about_those_read_well_it_is()
    {
        var (badly, well) = (new CheckedMarket(Deals), new CheckedMarket(Deals));
        badly.ReadByNotf.RemoveAll(row => row.Role != "issuer" && row.Contract[^1] != '9');
        well.ReadByNotf.Remove(Trustee);

        var (ofBadly, ofWell) = (badly.Check(minProbability: 0), well.Check(minProbability: 0));

        Assert.Empty(ofBadly.From(0.3));
        Assert.InRange(ofBadly.Quality("Notf").Recall!.Value, 0.2, 0.35);
        Assert.InRange(ofWell.Evidence(Trustee, "second reading").Weight, 2, 6);
    }

    [Fact]
    public void Each_extractors_precision_and_recall_are_estimated()
    {
        var (market, random) = (new CheckedMarket(Deals), new Random(1));
        market.Table.RemoveAll(_ => random.NextDouble() < 0.3);
        var kept = market.Table.Count;
        market.Table.AddRange(Deals.Where(_ => random.NextDouble() < 0.25)
            .Select(row => row with { Role = Roles[(Array.FindIndex(Roles, role => role.Role == row.Role) + 1) % Roles.Length].Role }));

        var quality = market.Check().Quality("table1.csv");

        Assert.Equal((double)kept / market.Table.Count, quality.Precision!.Value, 0.05);
        Assert.Equal((double)kept / Deals.Count, quality.Recall!.Value, 0.05);
    }

    [Fact]
    public void A_table_keeps_its_own_names_for_roles_and_need_not_hold_every_role()
    {
        var market = new CheckedMarket(Deals);
        market.Tables[0] = [.. Deals.Where(row => row.Role != "custodian" && row != Trustee).Select(Renamed)];

        Assert.Equal([Renamed(Trustee)], market.Check().Shown);

        static Row Renamed(Row row) => row.Role == "trustee" ? row with { Role = "fiduciario" } : row;
    }

    [Fact]
    public void Tables_check_each_other_without_documents()
    {
        var market = new CheckedMarket(Deals) { HasDocuments = false };
        var strays = Deals.Where((_, at) => at % 4 == 0).Select(row => row with { Institution = $"Z{row.Institution[2..]}" }).ToList();
        market.Tables.AddRange([[.. Deals], [.. Deals, .. strays]]);
        market.Table.Remove(Deals[7]);

        var outcome = market.Check();

        Assert.Equal(strays.Order(), outcome.From(0.5));
        Assert.InRange(outcome.Quality("table3.csv").Precision!.Value, 0.75, 0.85);
    }

    [Fact]
    public void A_copy_of_a_table_does_not_vouch_for_it_and_a_supplement_does_not_contradict_it()
    {
        var stranger = Markets.Trustee with { Institution = "Birch Mortgage" };
        var (copied, supplemented) = (Market(), Market());
        copied.Tables.Add([.. copied.Table]);
        supplemented.Tables.Add([new Row("C10", "Elm Securities", "underwriter")]);

        Assert.Contains(stranger, copied.Check().From(0.3));
        Assert.DoesNotContain(new Row("C10", "Birch Securities", "underwriter"), supplemented.Check().Shown);

        CheckedMarket Market() => new CheckedMarket(Markets.Regular()) { HasDocuments = false }.Change(Markets.Trustee, stranger);
    }

    [Theory]
    [InlineData("The notes are issued under an indenture with ALDER TRUST, as\ntrustee.", "The document says \"ALDER TRUST, as trustee\".")]
    [InlineData("Parties\n\nTrustee:\tAlder Trust\n\nThe notes pay monthly.", "The document says \"Trustee: Alder Trust\".")]
    [InlineData("Alder Trust, a bank, will act as servicer and as trustee.",
        "The document says \"Alder Trust, a bank, will act as servicer and as trustee\".")]
    [InlineData("The trustee will be Alder Trust.", "The document says \"trustee will be Alder Trust\".")]
    [InlineData("Birch Trust, as trustee, holds the loans.", "The document never names Alder Trust.")]
    [InlineData("Alder Trustworthy Homes, as trustee, holds the loans.", "The document never names Alder Trust.")]
    [InlineData("with Upper Alder Trust, as trustee.", "The document has Alder Trust only as a piece of \"Upper Alder Trust\".")]
    [InlineData("Birch Trust, as trustee, Alder Trust, a bank.", "The document names Alder Trust, but never beside the title trustee.")]
    [InlineData("Alder Trust, as servicer.", "The document says \"Alder Trust, as servicer\", and never has it beside the title trustee.")]
    public void A_firm_that_the_market_expects_and_nobody_read_is_looked_for_in_the_text(string text, string evidence)
    {
        var market = new CheckedMarket(Markets.Regular()).Change(Markets.Trustee);
        market.ReadByNotf.Remove(Markets.Trustee);
        market.Texts[Markets.Trustee.Contract] = $"Alder Funding issues these notes. {text}";

        var finding = market.Check(minProbability: 0).Evidence(Markets.Trustee, "document");

        Assert.Equal((evidence, $"{Markets.Trustee.Contract}.txt"), (finding.Text, finding.Source));
        Assert.Equal(evidence.Contains("says", StringComparison.Ordinal) && !evidence.Contains("never", StringComparison.Ordinal),
            finding.Weight > 0);
    }

    [Fact]
    public void A_firm_that_the_market_spells_in_two_ways_is_proposed_once()
    {
        var lost = Markets.Trustee;
        var market = new CheckedMarket(Markets.Regular().GroupBy(row => row.Contract).SelectMany((rows, number) => rows.Select(row =>
            number % 2 == 1 && row != lost && row.Institution == lost.Institution ? row with { Institution = "Alder Trust, Inc." } : row)));
        market.Change(lost).ReadByNotf.Remove(lost);

        var proposed = Assert.Single(market.Check().From(0.01), row => (row.Contract, row.Role) == (lost.Contract, lost.Role));

        Assert.StartsWith("Alder Trust", proposed.Institution, StringComparison.Ordinal);
    }

    [Fact]
    public void A_role_that_the_text_keeps_using_and_nobody_read_is_a_gap_unless_a_firm_is_proposed()
    {
        var market = new CheckedMarket(Deals).Change(Trustee).Change(Deals[7]);
        market.ReadByNotf.Remove(Trustee);
        market.Texts[Trustee.Contract] = $"{Deals[0].Institution} pays the Trustee. The Trustee pays you. Write to the Trustee.";

        var gap = Assert.Single(market.Check().Found.Gaps, gap => gap.Probability >= 0.2);

        Assert.Equal((0, "trustee"), (gap.Contract, gap.Role));
        Assert.StartsWith(
            "No trustee was read, but the document speaks of \"the trustee\" 3 times, and all 29 other contracts", gap.Reason);
    }

    [Fact]
    public void Words_that_announce_a_party_make_a_gap_of_its_role()
    {
        var market = new CheckedMarket([.. Deals.Select(row => row.Role == "trustee" ? row with { Role = "arranger" } : row)]);
        market.Table.RemoveAll(row => row.Contract == Trustee.Contract && row.Role == "arranger");
        market.ReadByNotf.Remove(Trustee with { Role = "arranger" });
        market.Texts[Trustee.Contract] = $"{string.Join(", ", market.Table.Take(3).Select(row => row.Institution))} thank a Lead Arranger.";

        Assert.Contains(market.Check().Found.Gaps, gap => gap is { Contract: 0, Role: "arranger", Probability: >= 0.2 }
            && gap.Reason == "No arranger was read, but the document says \"Lead Arranger\".");
    }

    [Theory]
    [InlineData("Alder Trust Boston", "trustee", "Alder Trust", "trustee", true)]
    [InlineData("Elm Agency", "servicer", "Elm Agency", "trustee", true)]
    [InlineData("Elm Agency", "trustee", "Alder Trust", "trustee", false)]
    public void A_corrected_misreading_is_flagged_elsewhere_with_its_fix(
        string firm, string role, string rightFirm, string rightRole, bool carries)
    {
        var market = new CheckedMarket(Deals) { HasDocuments = false };
        var (wrong, right) = (new Row("C01", firm, role), new Row("C01", rightFirm, rightRole));
        market.Table.AddRange([wrong, wrong with { Contract = "C02" }, right with { Contract = "C00" }]);
        market.Corrections.Add((wrong with { Contract = "C00" }, right with { Contract = "C00" }));

        var outcome = market.Check(minProbability: 0);

        Assert.Equal(carries, outcome[wrong].Reason.StartsWith("A reviewer changed", StringComparison.Ordinal));
        Assert.True(!carries || (outcome[wrong].Probability > 0.7 && outcome.RowOf(outcome[wrong].Replacement!.Value) == right));
    }

    [Fact]
    public void One_correction_does_not_put_a_firms_usual_role_or_its_affiliate_in_doubt()
    {
        var market = new CheckedMarket(Markets.Regular(contracts: 300)) { HasDocuments = false };
        var (alsoServicer, sibling) =
            (Markets.Trustee with { Role = "servicer" }, Markets.Trustee with { Institution = "Alder Trust Two" });
        market.Table.AddRange(market.Table.FindAll(row => row.Institution == alsoServicer.Institution)
            .SelectMany(row => new[] { alsoServicer with { Contract = row.Contract }, sibling with { Contract = row.Contract } }));
        market.Corrections.AddRange([(Markets.Trustee, alsoServicer), (sibling, Markets.Trustee)]);

        Assert.Empty(market.Check().Shown);
    }
}
