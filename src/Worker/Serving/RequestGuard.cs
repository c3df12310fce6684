using System.Net;
using Microsoft.AspNetCore.Http;
using Notf.Worker.Settings;

namespace Notf.Worker.Serving;

/// <summary>Stands before every route: checks Host, Origin, token and size, and sets the headers that confine the page.</summary>
internal sealed class RequestGuard(ServeSettings settings, Access access)
{
    public const int MostBodyBytes = 512 * 1024;

    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private const string Bearer = "Bearer ";

    private readonly Uri[] origins = [.. settings.Origins.Select(origin => new Uri(origin))];

    /// <summary>The name that goes with the request's token.</summary>
    public static string ReviewerOf(HttpContext context) => (string)context.Items[typeof(RequestGuard)]!;

    public static string? TokenOf(HttpRequest request) =>
        (string?)request.Headers.Authorization is { } header && header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
            ? header[Bearer.Length..].Trim()
            : null;

    public Task Check(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "no-referrer";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";

        var request = context.Request;
        if (!IsOwnHost(context))
        {
            throw new RefusedRequest(
                StatusCodes.Status403Forbidden,
                "This server does not answer to that host name. Its operator can add it to `serve.origins`.");
        }

        if (!IsOwnOrigin(request))
            throw new RefusedRequest(StatusCodes.Status403Forbidden, "Pages of another origin may not use this server.");
        if (HttpMethods.IsGet(request.Method) && request.Path == SignIn.ScriptPath)
            return context.Send("text/javascript", SignIn.Script);
        if (!Admits(context))
            return AskForToken(context);

        return request.ContentLength > MostBodyBytes
            ? throw new RefusedRequest(StatusCodes.Status413PayloadTooLarge, $"A request may hold at most {MostBodyBytes / 1024} KB.")
            : next(context);
    }

    private static Task AskForToken(HttpContext context)
    {
        context.Response.Headers.WWWAuthenticate = "Bearer";
        context.Response.StatusCode = StatusCodes.Status401Unauthorized;
        return HttpMethods.IsGet(context.Request.Method) && context.Request.Path == "/"
            ? context.Send("text/html", SignIn.Page)
            : throw new RefusedRequest(
                StatusCodes.Status401Unauthorized,
                "A valid token is needed. Open the address that `notf serve` printed, or add #token= and your token to this site's.");
    }

    /// <summary>Any other name may be a stranger's that was pointed at this machine. The port is free, since a tunnel changes it.</summary>
    private bool IsOwnHost(HttpContext context)
    {
        var host = context.Request.Host.Host;
        if (origins.Select(origin => origin.Host).Append("localhost").Contains(host, StringComparer.OrdinalIgnoreCase))
            return true;
        return IPAddress.TryParse(host, out var address)
            && (IPAddress.IsLoopback(address) || address.MapToIPv6().Equals(context.Connection.LocalIpAddress?.MapToIPv6()));
    }

    private bool IsOwnOrigin(HttpRequest request)
    {
        string? origin = request.Headers.Origin;
        return origin is null || origins.Select(known => known.GetLeftPart(UriPartial.Authority)).Append($"http://{request.Host}")
            .Contains(origin, StringComparer.OrdinalIgnoreCase);
    }

    private bool Admits(HttpContext context)
    {
        var request = context.Request;
        if (TokenOf(request) is { } offered)
            return (context.Items[typeof(RequestGuard)] = access.ReviewerOf(offered)) is not null;
        if (!HttpMethods.IsGet(request.Method) || request.Path.StartsWithSegments("/api"))
            return false;
        if ((string?)request.Query["token"] is not { } token)
            return access.IsPass(SignIn.PassOf(context));
        if (access.ReviewerOf(token) is null)
            return false;
        SignIn.GivePass(context, token);
        return true;
    }
}
