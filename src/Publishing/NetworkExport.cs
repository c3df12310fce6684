using System.Globalization;
using System.Text;
using System.Xml;
using Notf.Db;
using Notf.Market;
using Notf.Market.Ties;
using Notf.TensorBuild;

namespace Notf.Publishing;

/// <summary>Writes the institutions as a GraphML network, with an edge for every pair that shares a contract.</summary>
internal sealed class NetworkExport(Database database, OccurrenceTensor data)
{
    public const string Name = "network";

    private const string Namespace = "http://graphml.graphdrawing.org/xmlns";

    private static readonly (string Name, string Type)[] NodeAttributes =
    [
        ("label", "string"), ("contracts", "int"), ("usual_role", "string"), ("first_date", "string"), ("last_date", "string"),
        ("syndicate_id", "int"), ("syndicate", "string"), ("broad_team", "string"),
    ];

    /// <summary>Returns the number of edges written.</summary>
    public long WriteTo(Stream output)
    {
        var network = new Network(SeatTable.Of(data.Tensor));
        using var xml = XmlWriter.Create(output, new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" });
        xml.WriteStartElement("graphml", Namespace);
        foreach (var (name, type) in NodeAttributes)
            Element(xml, "key", [("id", name), ("for", "node"), ("attr.name", name), ("attr.type", type)]);
        Element(xml, "key", [("id", "weight"), ("for", "edge"), ("attr.name", "weight"), ("attr.type", "double")]);
        xml.WriteStartElement("graph", Namespace);
        xml.WriteAttributeString("edgedefault", "undirected");

        var ids = WriteNodes(xml, network);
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
    private string[] WriteNodes(XmlWriter xml, Network network)
    {
        var profiles = database.Query(
            """
            select i.institution, i.usual_role, i.first_date, i.last_date, i.syndicate_id, i.syndicate,
              coalesce(p.label, iif(s.kind = 'team', s.label, null))
            from institutions i left join syndicates s using (syndicate_id) left join syndicates p on p.syndicate_id = s.parent_id
            """,
            row => (Name: row.Text(0), Values: Enumerable.Range(1, row.ColumnCount - 1).Select(row.Value).ToArray()))
                .ToLookup(firm => firm.Name, firm => firm.Values);
        var taken = new HashSet<string>();
        var ids = new string[data.Institutions.Length];
        foreach (var (index, name) in data.Institutions.Names.Index())
        {
            ids[index] = taken.Add(Legal(name)) ? Legal(name) : $"{Legal(name)} #{index}";
            object?[] values = [name, network.ContractsOf(index).Length, .. profiles[name].FirstOrDefault() ?? []];
            Element(xml, "node", [("id", ids[index])], [.. NodeAttributes.Zip(values, (attribute, value) => (attribute.Name, value))]);
        }

        return ids;
    }

    private static void Element(XmlWriter xml, string name, (string Name, string Value)[] attributes, params (string Key, object? Value)[] values)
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
        string.Concat(text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune : Rune.ReplacementChar));
}
