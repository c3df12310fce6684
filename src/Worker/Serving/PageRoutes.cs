using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Notf.Reports.Pages;
using Notf.Reports.Pages.Data;
using Notf.Reports.Pages.Model;
using Notf.Reports.Pages.Views;

namespace Notf.Worker.Serving;

/// <summary>The pages, their scripts and their data. All come from the program and the database; no request names a file.</summary>
internal sealed class PageRoutes(Connections connections, TimeProvider clock)
{
    public void AddTo(IEndpointRouteBuilder routes)
    {
        byte[] script = [.. SignIn.Script, .. Bundle.Script], style = Encoding.UTF8.GetBytes(Bundle.Style);
        routes.MapPost(SignIn.PassPath, GivePass);
        routes.MapGet("/", Render<Shell>);
        routes.MapGet(Bundle.ScriptName, context => context.Send("text/javascript", script));
        routes.MapGet(Bundle.StyleName, context => context.Send("text/css", style));
        routes.MapGet("/api/pages/overview", Render<OverviewPage>);
        routes.MapGet("/api/pages/diagnostics", Render<DiagnosticsPage>);
        routes.MapGet("/api/data/{set}", SendData);
    }

    private static Task GivePass(HttpContext context)
    {
        SignIn.GivePass(context, RequestGuard.TokenOf(context.Request)!);
        context.Response.StatusCode = StatusCodes.Status204NoContent;
        return Task.CompletedTask;
    }

    private Task Render<TPart>(HttpContext context)
        where TPart : IComponent =>
        context.Send("text/html", Encoding.UTF8.GetBytes(
            connections.Read(database => PageRenderer.Render<TPart>(new Report(database, dataUrl: null, clock)))));

    private Task SendData(HttpContext context)
    {
        var (set, query) = ((string)context.GetRouteValue("set")!, context.Request.Query);
        var json = connections.Read(database => LiveData.Read(database, set, query["key"].ToString()));
        return context.Send("application/json", json ?? throw new RefusedRequest(StatusCodes.Status404NotFound, "There is no such data."));
    }
}
