namespace Notf.Db.Sources;

/// <summary>The contracts that have one of the wanted values of an attribute. Letter case does not count.</summary>
/// <param name="WhyLeftOut">Ends the sentence "Left out 12 contracts".</param>
internal sealed record MarketPart(HashSet<int> Contracts, string WhyLeftOut)
{
    public static MarketPart Of(Database database, string attribute, IReadOnlyList<string> values)
    {
        var known = database.Rows<string>("select distinct attribute from notf_contract_attribute order by 1");
        var names = known.FindAll(name => name.Equals(attribute, StringComparison.OrdinalIgnoreCase));
        if (names.Count == 0)
        {
            var hint = known.Count == 0 ? "none has any" : $"there are {string.Join(", ", known.Select(Quote))}";
            return new([], $"since no contract has the attribute {Quote(attribute)} that `only` names ({hint})");
        }

        var wanted = values.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var contracts = names
            .SelectMany(name => database.Query(
                "select contract_id, value from notf_contract_attribute where attribute = ?",
                row => (Id: row.Int("contract_id"), Value: row.Text("value")), name))
            .Where(contract => wanted.Contains(contract.Value)).Select(contract => contract.Id);
        return new([.. contracts], $"whose {Quote(attribute)} is not {string.Join(" or ", values.Select(Quote))}");
    }

    private static string Quote(string text) => $"\"{text}\"";
}
