using System.Globalization;
using Notf.Common;
using Notf.Db.Review;

namespace Notf.Review;

/// <summary>Records what a reviewer says of a contract rather than of a party.</summary>
internal sealed class ContractDecisions(Submission submission, NameLookup names)
{
    private const string NoAmount = "none";

    private readonly ReviewStore store = submission.Store;
    private readonly ReviewRequest request = submission.Request;

    public string DismissGap()
    {
        var (contract, role) = (names.Contract(request.Contract), names.Role(request.Role));
        var (contractName, roleName) = (store.Names.Contract(contract), store.Names.Role(role));
        if (store.Contracts.IsGapDismissed(contract, role))
            return "";
        if (store.Contracts.HasRole(contract, role))
            throw Refusal.Conflict($"{contractName} has a firm as {roleName} now, so there is no gap to dismiss.");
        store.Contracts.DismissGap(contract, role, submission.Stamp);
        submission.ChangedMore = true;
        return $"Dismissed the gap: {contractName} has no {roleName}.";
    }

    public string CorrectAmount()
    {
        var contract = names.Contract(request.Contract);
        var (name, (amount, currency)) = (store.Names.Contract(contract), ParseAmount());
        if (store.Contracts.LastAmount(contract) is var (last, changed))
        {
            var inForce = last.UndoneAt is null;
            currency ??= inForce && amount is not null ? last.Currency : null;
            if (inForce && (last.Amount, last.Currency) == (amount, currency))
                return "";
            submission.Overrule(changed, inForce, () => $"{(inForce ? "corrected" : "took back")} the amount of {name}");
        }

        store.Contracts.CorrectAmount(contract, amount, currency, submission.Stamp);
        submission.ChangedMore = true;
        return amount is null
            ? $"{name} has no amount."
            : string.Create(CultureInfo.InvariantCulture, $"The amount of {name} is {$"{currency} ".TrimStart()}{amount:#,0.##}.");
    }

    private (double? Amount, string? Currency) ParseAmount()
    {
        var (text, given) = (request.Amount?.Trim() ?? "", request.Currency?.Trim() ?? "");
        if (text.Equals(NoAmount, StringComparison.OrdinalIgnoreCase))
            return (null, null);
        var currency = given.Length == 0
            ? null
            : Currencies.CodeOf(given) ?? throw Refusal.Invalid($"\"{given}\" is no currency. Give its code, such as USD.");
        var amount = Amounts.Parse(text, unit: new AmountUnit(Currency: currency))
            ?? throw Refusal.Invalid($"\"{text}\" is not an amount. Write it like 1,250,000 or EUR 25m, or as {NoAmount}.");
        return currency is null || amount.Currency == currency
            ? ((double)amount.Value, amount.Currency)
            : throw Refusal.Invalid($"\"{text}\" is not in {currency}.");
    }
}
