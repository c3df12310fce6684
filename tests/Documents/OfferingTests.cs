using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class OfferingTests
{
    private const string Shares = "PROSPECTUS SUPPLEMENT\n\nAlder Tools Inc.\n\nCommon Stock\n\nWe are offering shares of our stock.\n\n";
    private const string Notes = "PROSPECTUS SUPPLEMENT\n\nAlder Tools Inc.\n\n5% Senior Notes due 2041\n\nWe are offering the notes.\n\n";

    private static readonly string Body = "\n\nTABLE OF CONTENTS\n\n"
        + string.Concat(Enumerable.Repeat("the price of the stock moves about. ", 500)) + "\n\n";

    public static TheoryData<string, string> Parties { get; } = new()
    {
        { Shares + "We have engaged Birch & Company (UK) Ltd. as our exclusive placement agent.",
            "placement agent: Birch & Company (UK) Ltd." },
        {
            Shares + "We have entered into a sales agreement with Birch Securities LLC and Cedar Markets Inc., relating to the shares.",
            "sales agent: Birch Securities LLC | sales agent: Cedar Markets Inc."
        },
        {
            Shares + "We have entered into an equity distribution agreement with Birch LLC and Cedar Inc., "
                + "each an \"Agent\" and together the \"Agents\".",
            "sales agent: Birch LLC | sales agent: Cedar Inc."
        },
        { Shares + "We have entered into an Open Market Sale Agreement with Birch LLC for an at the market offering.",
            "sales agent: Birch LLC" },
        { Shares + "Birch Securities LLC is acting as representative of the underwriters.", "underwriter: Birch Securities LLC" },
        { Shares + "Other sales will be set out in a pricing supplement." + Body + "Our accounts have been audited by Birch LLP.",
            "auditor: Birch LLP" },
        { Shares + "We have engaged Birch & Co., LLC, or the placement agent, for this sale.", "placement agent: Birch & Co., LLC" },
        {
            Shares + Body + "UNDERWRITING They have agreed to purchase these: Underwriters Number of Shares Birch Securities LLC 4,000 "
            + "Cedar Markets Inc. 9,000 Total 13,000",
            "underwriter: Birch Securities LLC | underwriter: Cedar Markets Inc."
        },
        { Shares + Body + "Its validity will be passed upon for us by Birch and Cedar (Hong Kong) LLP.",
            "issuer's counsel: Birch and Cedar (Hong Kong) LLP" },
        { Shares + Body + "The transfer agent for our stock is Birch Trust Company.", "transfer agent: Birch Trust Company" },
        {
            Shares + Body + "The validity of the shares will be passed upon for us by Birch Hale and Dunn LLP, Boston, Massachusetts. "
            + "The underwriters are being represented by Cedar, Elm & Fir, P.C.",
            "issuer's counsel: Birch Hale and Dunn LLP | underwriter's counsel: Cedar, Elm & Fir, P.C."
        },
        {
            Shares + Body
                + "Birch LLP, Boston, Massachusetts, will pass upon the validity of the shares. Cedar LLP is acting as counsel for the "
            + "underwriters.",
            "issuer's counsel: Birch LLP | underwriter's counsel: Cedar LLP"
        },
        {
            Shares + Body + "Certain matters will be passed upon by Birch LLP, Dayton, Ohio, and for the underwriters by Cedar LLP.",
            "issuer's counsel: Birch LLP | underwriter's counsel: Cedar LLP"
        },
        { Shares + Body + "Birch & Cedar LLP, an independent registered public accounting firm, has audited our accounts.",
            "auditor: Birch & Cedar LLP" },
        { Shares + Body + "Our accounts have been audited by Birch LLP, as stated in their report.", "auditor: Birch LLP" },
        {
            Notes + Body + "Birch Bank is the trustee. The trustee will initially act as paying agent. "
            + "The transfer agent and registrar for our common stock is Cedar Trust Company.",
            "trustee: Birch Bank | paying agent: Birch Bank"
        },
        {
            Shares + "We may sell shares through Birch LLC, acting as our sales agent." + Body + "Certain matters will be passed upon for "
            + "Birch LLC by Cedar LLP. Elm LLP is acting as counsel to Alder Tools Inc. in this offering.",
            "sales agent: Birch LLC | underwriter's counsel: Cedar LLP | issuer's counsel: Elm LLP"
        },
        { Shares + "We have entered into a sales agreement with Birch LLC. Birch LLC may sell. Birch LLC is paid.",
            "sales agent: Birch LLC" },
        { Notes + "Fully and Unconditionally Guaranteed by Birch Holdings Inc.", "guarantor: Birch Holdings Inc." },
        { Shares + Body + "Last year we sold shares through Birch LLC, as sales agent. Cedar Bank is the trustee for our notes.", "" },
    };

    [Theory]
    [MemberData(nameof(Parties))]
    public void The_parties_of_this_offering_are_found(string text, string parties)
    {
        var document = Read(text);
        Assert.Equal(("offering", $"issuer: Alder Tools Inc. | {parties}".TrimEnd(' ', '|')), (document.Kind, document.Parties()));
    }

    [Theory]
    [InlineData("", "The words \"we\" and \"us\" refer to Alder Tools Inc. and its subsidiaries.")]
    [InlineData("ACCESSION NUMBER: 0009000001-31-000012\nCOMPANY CONFORMED NAME: ALDER TOOLS INC\n<DOCUMENT>\n<TEXT>\n",
        "Write to Alder Tools Inc. for a copy.")]
    public void An_issuer_that_shows_only_its_logo_is_found_in_the_text(string header, string text) => Assert.Equal(
        "Alder Tools Inc., offering of 2031-03-03",
        Read($"{header}PROSPECTUS dated March 3, 2031\n\nCommon Stock\n\nWe are offering shares. {text}").Contract);

    [Fact]
    public void A_table_of_fees_is_not_the_cover()
    {
        var notes = string.Concat(Enumerable.Repeat("the fee on the offering was paid. ", 40));
        var document = Read($"Rule 424(b)(5)\n\nCALCULATION OF REGISTRATION FEE\n\n$9,000,000\n\n{notes}\n\nTable of Contents\n\n{Shares}"
            + "We have entered into a sales agreement with Birch LLC.");
        Assert.Equal(("issuer: Alder Tools Inc. | sales agent: Birch LLC", null), (document.Parties(), document.Amount));
    }

    [Fact]
    public void Notes_of_one_day_are_told_apart_by_their_numbers() => Assert.Equal(
        "Alder Bank plc, notes 01234ABC5",
        Read("Pricing Supplement dated March 3, 2031\n\nIssuer: Alder Bank plc\nCUSIP: 01234ABC5").Contract);
}
