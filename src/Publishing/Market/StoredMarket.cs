using Notf.Db;
using Notf.Db.Names;
using Notf.Market;
using Notf.TensorBuild;

namespace Notf.Publishing.Market;

/// <summary>A tensor with what else the database knows of its contracts and firms.</summary>
internal static class StoredMarket
{
    public static Occurrences Read(Database database, OccurrenceTensor data) =>
        new(data.Tensor, data.Contracts.Names, data.Institutions.Names, data.Roles.Names)
        {
            Dates = data.Dates,
            Amounts = Amounts(database, data.Contracts),
            Owners = OwnersOf(database, data.Institutions),
        };

    private static Money?[] Amounts(Database database, Axis contracts)
    {
        var amounts = database.Query(
            "select contract_id, amount, currency from notf_amount where amount is not null",
            row => (row.Int("contract_id"), (Money?)new Money(row.Double("amount"), row.TextOrNull("currency")))).ToDictionary();
        return amounts.Count == 0 ? [] : Array.ConvertAll(contracts.Ids, amounts.GetValueOrDefault);
    }

    private static MarketOwners? OwnersOf(Database database, Axis firms)
    {
        var owners = Owners.Load(database);
        if (owners.IsEmpty)
            return null;
        var outside = database.Query(
            "select id, name from notf_institution where id in (select owner_id from notf_owner) order by key",
            row => (Id: row.Int("id"), Name: row.Text("name"))).Where(owner => firms.IndexOf(owner.Id) < 0).ToList();
        int[] ids = [.. firms.Ids, .. outside.Select(owner => owner.Id)];
        var numbers = ids.Index().ToDictionary(id => id.Item, id => id.Index);
        // A change of owner between the two reads is left to the next run.
        return new MarketOwners([.. firms.Names, .. outside.Select(owner => owner.Name)], ids,
            (firm, date) => numbers.GetValueOrDefault(owners.On(ids[firm], date), firm));
    }
}
