using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Notf.Common;
using Notf.Worker.Cli;

namespace Notf.Worker.Serving;

/// <summary>Serves the pages with live review until it is disposed. It logs no requests, since the first one holds a token.</summary>
internal sealed class ReviewServer : IDisposable
{
    private readonly CancellationTokenSource stopping;
    private readonly RunRoutes runs;
    private readonly WebApplication app;
    private readonly string database;

    private ReviewServer(Invocation invocation, Access access)
    {
        stopping = CancellationTokenSource.CreateLinkedTokenSource(invocation.Cancellation);
        invocation = invocation with { Cancellation = stopping.Token };
        database = invocation.Settings.Db;
        var connections = new Connections(invocation);
        runs = new RunRoutes(invocation, connections);

        // The empty builder reads no ASPNETCORE_ variables, so nothing but our own settings can open another address.
        var settings = invocation.Settings.Serve;
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.Services.AddRoutingCore();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = RequestGuard.MostBodyBytes;
            kestrel.Listen(IPAddress.Parse(settings.Address), settings.Port);
        });

        app = builder.Build();
        app.Use(AnswerFailures).Use(new RequestGuard(settings, access).Check).UseRouting();
        new PageRoutes(connections, invocation.Clock).AddTo(app);
        new ReviewRoutes(invocation, connections).AddTo(app);
        runs.AddTo(app);
    }

    /// <summary>Where a browser on this machine reaches it.</summary>
    public Uri Address => new(app.Urls.Single().Replace("//0.0.0.0:", "//127.0.0.1:", StringComparison.Ordinal)
        .Replace("//[::]:", "//[::1]:", StringComparison.Ordinal));

    /// <param name="ownToken">Lets in whoever started the server, under their user name, beside the named reviewers.</param>
    /// <exception cref="NotfException">There is no database, or the address cannot be listened on.</exception>
    public static ReviewServer Start(Invocation invocation, string? ownToken)
    {
        // A wrong path is said now, and an upgrade is not left to the first request.
        invocation.OpenExistingDatabase().Dispose();
        var settings = invocation.Settings.Serve;
        var tokens = settings.Tokens.Select(named => (named.Key, named.Value));
        var server = new ReviewServer(invocation, new Access(ownToken is null ? tokens : tokens.Append((Environment.UserName, ownToken))));
        try
        {
            server.app.StartAsync().GetAwaiter().GetResult();
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            server.Dispose();
            throw new NotfException(
                $"Notf cannot listen on {settings.Address}, port {settings.Port}: {failure.GetBaseException().Message}. "
                + "Choose another port; 0 picks a free one.");
        }

        if (!IPAddress.IsLoopback(IPAddress.Parse(settings.Address)))
        {
            Logging.Warn($"Other machines can reach {settings.Address}, and tokens and data travel unencrypted. "
                + "Put a reverse proxy with TLS in front.");
        }

        return server;
    }

    /// <summary>Null unless `serve.withWorker` is set.</summary>
    public static ReviewServer? StartForWorker(Invocation invocation)
    {
        if (!invocation.Settings.Serve.WithWorker)
            return null;
        var server = Start(invocation, ownToken: null);
        Logging.Inform($"Serving the pages on {server.Address}");
        return server;
    }

    public void Dispose()
    {
        stopping.Cancel();
        app.StopAsync().GetAwaiter().GetResult();
        runs.WaitForRun();
        ((IDisposable)app).Dispose();
        stopping.Dispose();
    }

    private async Task AnswerFailures(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception failure) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            (context.Response.StatusCode, var message) = failure switch
            {
                RefusedRequest refusal => (refusal.Status, refusal.Message),
                BadHttpRequestException bad => (bad.StatusCode, bad.Message),
                _ => (failure is NotfException ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status500InternalServerError,
                    Failures.Describe(failure, database)),
            };
            if (context.Response.StatusCode >= StatusCodes.Status500InternalServerError && !stopping.IsCancellationRequested)
                Failures.Log(failure, database);
            await context.Response.WriteAsJsonAsync(new { error = message });
        }
    }
}
