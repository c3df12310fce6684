using Notf.Ingest;
using Notf.Ingest.Tests;

namespace Notf.Tables.Tests;

public class ValueTests
{
    [Theory]
    [InlineData("2005-03-14")]
    [InlineData("2005/3/14")]
    [InlineData("20050314")]
    [InlineData("2005-03-14T23:30:00-05:00")]
    [InlineData("14.03.2005")]
    [InlineData("3/14/05 1:05 PM")]
    [InlineData("14-Mar-05")]
    [InlineData("Monday, March 14th, 2005")]
    [InlineData("2005年3月14日")]
    [InlineData("38425")]
    [InlineData("1110758400000")]
    public void Usual_spellings_give_the_same_date(string text) =>
        Assert.Equal(new DateOnly(2005, 3, 14), Column("date", null, text).FirstMentions[0].Date);

    [Theory]
    [InlineData("25/12/2005", null, 2)]
    [InlineData("12/25/2005", null, 1)]
    [InlineData("03/04/2005", "dmy", 2)]
    [InlineData("03/04/2005", "mdy", 1)]
    public void A_later_date_or_the_option_settles_the_order(string later, string? order, int month) =>
        Assert.Equal(month, Column("date", new() { DateOrder = order }, "01/02/2005", later).FirstMentions[0].Date?.Month);

    [Theory]
    [InlineData("01/02/2005", "03/04/2005")]
    [InlineData("01/02/2005", "25/12/2005", "12/25/2005")]
    public void An_order_that_nothing_settles_names_the_option(params string[] dates) =>
        Assert.Matches("^line 2: the date \"01/02/2005\".*--date-order", Column("date", null, dates).Result.Problem);

    [Theory]
    [InlineData(2.5, "2,5")]
    [InlineData(1234.5, "1.234,5")]
    [InlineData(1234.5, "1,234.5")]
    [InlineData(1234, "1\u00A0234")]
    [InlineData(12, "１２")]
    [InlineData(1200, "1.2e3")]
    [InlineData(1234, "1.234", "2,5")]
    [InlineData(1.234, "1.234", "2.5")]
    public void Counts_take_either_decimal_mark(double first, params string[] counts) =>
        Assert.Equal(first, Column("count", null, counts).FirstMentions[0].Count);

    [Fact]
    public void A_mark_that_nothing_settles_names_the_option()
    {
        Assert.Matches("^line 2: .*--decimal-mark", Column("count", null, "1.234").Result.Problem);
        Assert.Equal(1234, Column("count", new() { DecimalMark = "comma" }, "1.234").FirstMentions[0].Count);
        Assert.Equal(1.234, Read.Text("contract,institution,role,count\nD1,Alder,trustee,1.234").FirstMentions[0].Count);
    }

    [Fact]
    public void A_confidence_is_a_fraction_a_percentage_or_absent() => Assert.Equal(
        [0.875, 1, 0.5, null, null],
        Column("confidence", null, "0,875", "1.000", "50%", "", "n/a").FirstMentions.Select(mention => mention.Confidence));

    private static Preview Column(string header, TableSettings? options, params string[] values) =>
        Read.Text($"contract;institution;role;{header}\n" + string.Concat(values.Select(value => $"D1;Alder;trustee;{value}\n")),
            options: options);
}
