using System.Globalization;
using System.Text;
using System.Xml;
using Notf.Db;
using Notf.Market;
using Notf.Market.Summaries;
using Notf.Market.Ties;
using Notf.Publishing.Market;
using Notf.TensorBuild;

namespace Notf.Publishing;

/// <summary>Writes the institutions as a GraphML network, with an edge for every pair that shares a contract.</summary>
internal sealed class NetworkExport(Database database, OccurrenceTensor data, NetworkFilter? filter = null)
{
    public const string Name = "network";

    private const string Namespace = "http://graphml.graphdrawing.org/xmlns";

    private static readonly (string Name, string Type)[] NodeAttributes =
    [
        ("label", "string"), ("contracts", "int"), ("usual_role", "string"), ("first_date", "string"), ("last_date", "string"),
        ("syndicate_id", "int"), ("syndicate", "string"), ("broad_team", "string"),
        ("pagerank_centrality", "double"), ("amount", "double"), ("currency", "string"),
    ];

    // Worked out at once, so that a bad filter is refused before anything is written.
    private readonly Occurrences market = filter is { IsEmpty: false } ? filter.Apply(StoredMarket.Read(database, data))
        : StoredMarket.Read(database, data);

    /// <summary>Returns the number of edges written.</summary>
    public long WriteTo(Stream output)
    {
        var table = SeatTable.Of(market.Tensor);
        var network = new Network(table);
        using var xml = XmlWriter.Create(
            output, new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" });
        xml.WriteStartElement("graphml", Namespace);
        foreach (var (name, type) in NodeAttributes)
            Element(xml, "key", [("id", name), ("for", "node"), ("attr.name", name), ("attr.type", type)]);
        Element(xml, "key", [("id", "weight"), ("for", "edge"), ("attr.name", "weight"), ("attr.type", "double")]);
        xml.WriteStartElement("graph", Namespace);
        xml.WriteAttributeString("edgedefault", "undirected");

        var ids = WriteNodes(xml, table, network);
        var edges = 0L;
        foreach (var (institution, partner, contracts) in network.Pairs())
        {
            database.Cancellation.ThrowIfCancellationRequested();
            Element(xml, "edge", [("source", ids[institution]), ("target", ids[partner])], ("weight", contracts));
            edges++;
        }

        xml.WriteEndDocument();
        return edges;
    }

    /// <summary>A node's id is its name, since NetworkX keys nodes by id.</summary>
    private string[] WriteNodes(XmlWriter xml, SeatTable table, Network network)
    {
        var homes = database.Rows<Home>(
            """
            select i.institution, i.syndicate_id, i.syndicate, coalesce(p.label, iif(s.kind = 'team', s.label, null)) as broad_team
            from institutions i left join syndicates s using (syndicate_id) left join syndicates p on p.syndicate_id = s.parent_id
            """).ToLookup(home => home.Institution);
        var (ranks, amounts, taken) = (PageRank.Of(network), new MarketAmounts(market), new HashSet<string>());
        var ids = new string[market.Institutions.Count];
        foreach (var (index, name) in market.Institutions.Index().Where(firm => !network.ContractsOf(firm.Index).IsEmpty))
        {
            ids[index] = taken.Add(Legal(name)) ? Legal(name) : $"{Legal(name)} #{index}";
            var contracts = network.ContractsOf(index);
            var (period, amount, home) = (market.PeriodOf(contracts), amounts.Of(contracts).Amount, homes[name].FirstOrDefault());
            object?[] values =
            [
                name, contracts.Length, market.Roles[table.UsualRole(index)], period.First.ToIso(), period.Last.ToIso(),
                home?.SyndicateId, home?.Syndicate, home?.BroadTeam, ranks[index], amount, amount is null
                    ? null : amounts.Currencies[0].Currency,
            ];
            Element(xml, "node", [("id", ids[index])], [.. NodeAttributes.Zip(values, (attribute, value) => (attribute.Name, value))]);
        }

        return ids;
    }

    private static void Element(
        XmlWriter xml, string name, (string Name, string Value)[] attributes, params (string Key, object? Value)[] values)
    {
        xml.WriteStartElement(name, Namespace);
        foreach (var attribute in attributes)
            xml.WriteAttributeString(attribute.Name, attribute.Value);
        foreach (var (key, value) in values.Where(entry => entry.Value is not null))
        {
            xml.WriteStartElement("data", Namespace);
            xml.WriteAttributeString("key", key);
            xml.WriteString(Legal(Convert.ToString(value, CultureInfo.InvariantCulture)!));
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    /// <summary>XML has no way to write most control characters.</summary>
    private static string Legal(string text) =>
        string.Concat(
            text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune : Rune.ReplacementChar));

    private sealed record Home(string Institution, int? SyndicateId, string? Syndicate, string? BroadTeam);
}
