using System.Globalization;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Notf.Review;

namespace Notf.Worker.Serving;

/// <summary>The fields of `POST /api/decisions`.</summary>
internal sealed record DecisionBody(
    string? Decision, string? Key, string? FlagId, string? MistakeId, string? Id, string[]? Flags,
    DecisionBody.RowField[]? Rows, bool Linked,
    string? Note, long? SeenRevision, int? Overrule, string? Contract, string? Institution, string? Role, string? NewInstitution,
    string? NewRole, bool RoleIsNew, JsonElement? Amount, string? Currency, int? ActionId, string? ActionKey, bool DryRun)
{
    /// <exception cref="RefusedRequest">The fields do not go together.</exception>
    public ReviewRequest ToRequest()
    {
        if (Decision is null || Flags?.Any(flag => flag is null) == true || Rows?.Any(row => row is null) == true)
            throw Refused("Send a JSON object with `flag_id` and `decision`, and no null among its `flags` or `rows`.");
        if (Rows is not null && (Flags is not null || SeenRevision is not null))
            throw Refused("`rows` takes the place of `flags` and `seen_revision`; send one or the others.");
        return new ReviewRequest(Decision)
        {
            Key = Key,
            Id = FlagId ?? MistakeId ?? Id,
            Flags = Flags,
            Rows = Rows is null ? null : Array.ConvertAll(Rows, row => row.ToDrawn()),
            Overrule = Overrule,
            IsDryRun = DryRun,
            Linked = Linked,
            Note = Note,
            Contract = Contract,
            Institution = Institution,
            Role = Role,
            NewInstitution = NewInstitution,
            NewRole = NewRole,
            RoleIsNew = RoleIsNew,
            Amount = AmountAsText(),
            Currency = Currency,
            Action = new ActionReference(ActionId, ActionKey),

            // A caller that does not say what it has seen may change its own mind, but not another reviewer's decision.
            SeenRevision = SeenRevision ?? 0,
            EvenOwnName = SeenRevision is not null,
        };
    }

    private static RefusedRequest Refused(string message) => new(StatusCodes.Status400BadRequest, message);

    private string? AmountAsText() => Amount is { ValueKind: JsonValueKind.Number } number && number.TryGetDecimal(out var value)
        ? value.ToString("0.##", CultureInfo.InvariantCulture)
        : Amount?.ToString();

    internal sealed record RowField(string? Id, string? Contract, string? Institution, string? Role, int? ActionId, string? ActionKey)
    {
        public DrawnRow ToDrawn() =>
            new(Id, new ActionReference(ActionId, ActionKey)) { Contract = Contract, Institution = Institution, Role = Role };
    }
}
