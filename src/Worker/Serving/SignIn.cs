using System.Text;
using Microsoft.AspNetCore.Http;
using Notf.Common;

namespace Notf.Worker.Serving;

/// <summary>What a browser gets that comes with no pass: a page that signs it in if it has a token, and else says how to get one.</summary>
internal static class SignIn
{
    public const string ScriptPath = "/sign-in.js";
    public const string PassPath = "/api/pass";

    public static byte[] Script { get; } = Read("sign-in.js");

    public static byte[] Page { get; } = Read("sign-in.html");

    public static string? PassOf(HttpContext context) => context.Request.Cookies[CookieName(context)];

    /// <summary>Lax, so that a link from another site brings it along. It opens nothing but the empty page.</summary>
    public static void GivePass(HttpContext context, string token) => context.Response.Cookies.Append(
        CookieName(context), Access.PassFor(token), new CookieOptions { HttpOnly = true, SameSite = SameSiteMode.Lax });

    /// <summary>Cookies know no ports, so two servers on one machine need two names.</summary>
    private static string CookieName(HttpContext context) => $"notf-{context.Connection.LocalPort}";

    private static byte[] Read(string name) => Encoding.UTF8.GetBytes(typeof(SignIn).Assembly.ReadText(name));
}
