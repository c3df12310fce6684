using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Notf.Common;
using Notf.Db;
using Notf.Db.Review;
using Notf.Review;
using Notf.Review.Auditing;
using Notf.Worker.Cli;

namespace Notf.Worker.Serving;

/// <summary>Records decisions, and finds the passages that a reviewer reads to make them.</summary>
internal sealed class ReviewRoutes(Invocation invocation, Connections connections)
{
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    public void AddTo(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/api/decisions", Decide);
        routes.MapPost("/api/audits", DrawAudit);
        routes.MapGet("/api/passages", context => context.Response.WriteAsJsonAsync(connections.Read(database =>
            Passages.Of(database, Parameter(context, "contract"), Parameter(context, "institution"), Parameter(context, "role"),
                new(invocation.Settings.Ingest)))));
        routes.MapGet("/api/search", context => context.Response.WriteAsJsonAsync(connections.Read(database =>
            Passages.Search(database, Parameter(context, "contract"), Parameter(context, "text")))));
    }

    private static string Parameter(HttpContext context, string name) =>
        (string?)context.Request.Query[name]
            ?? throw new RefusedRequest(StatusCodes.Status400BadRequest, $"The parameter `{name}` is missing.");

    private static async Task<T> ReadBody<T>(HttpContext context)
    {
        try
        {
            return await JsonSerializer.DeserializeAsync<T>(context.Request.Body, Json, context.RequestAborted)
                ?? throw new RefusedRequest(StatusCodes.Status400BadRequest, "Send a JSON object.");
        }
        catch (JsonException failure)
        {
            throw new RefusedRequest(
                StatusCodes.Status400BadRequest,
                $"The request has an unknown field, or is not the JSON expected, at {failure.Path} on line {failure.LineNumber + 1}.");
        }
    }

    /// <summary>The flags that changed as they now stand, since a run may have regrouped the mistake that the page has them in.</summary>
    private static object Answer(Database database, ReviewResult result)
    {
        using var snapshot = database.Snapshot();
        var store = new ReviewStore(database);
        return result.IsRefused
            ? new { Error = result.Message, result.Revision, LastActionId = store.Actions.NewestId, UnknownRole = result.RoleIsUnknown }
            : new
            {
                Recorded = result.Outcome == ReviewOutcome.Recorded,
                result.ActionId,
                result.Message,
                result.Remarks,
                result.Flags,
                Rows = result.Flags.Select(id => new { Id = id, store.Flags.Find(id)?.Status, ActionId = store.Actions.On(id) }).ToList(),
                result.RuleId,
                result.Revision,
            };
    }

    private async Task Decide(HttpContext context)
    {
        var (request, name) = ((await ReadBody<DecisionBody>(context)).ToRequest(), RequestGuard.ReviewerOf(context));
        var (outcome, answer) = connections.Use(database =>
        {
            var result = new Reviewer(database, name, invocation.Clock, invocation.Settings.Ingest).Submit(request);
            return (result.Outcome, Answer(database, result));
        });
        context.Response.StatusCode = outcome switch
        {
            ReviewOutcome.Recorded or ReviewOutcome.AlreadySo => StatusCodes.Status200OK,
            ReviewOutcome.Unknown => StatusCodes.Status404NotFound,
            ReviewOutcome.Conflict => StatusCodes.Status409Conflict,
            _ => StatusCodes.Status400BadRequest,
        };
        await context.Response.WriteAsJsonAsync(answer, Json);
    }

    private async Task DrawAudit(HttpContext context)
    {
        var body = await ReadBody<AuditBody>(context);
        if (body.Contracts < 1)
            throw new RefusedRequest(StatusCodes.Status400BadRequest, "`contracts` must be 1 or more.");
        var (id, message) = connections.Use(database =>
            new Audits(database).Draw(body.Contracts, body.Seed, RequestGuard.ReviewerOf(context), Timestamp.Now(invocation.Clock)));
        await context.Response.WriteAsJsonAsync(new { AuditId = id, Message = message }, Json);
    }

    private sealed record AuditBody(int Contracts, int? Seed);
}
