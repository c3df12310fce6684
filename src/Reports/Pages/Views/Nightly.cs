using Microsoft.AspNetCore.Components;
using Notf.Reports.Pages.Model;

namespace Notf.Reports.Pages.Views;

/// <summary>
/// The parts of index.html that change even on a night when the data does not. Comments mark them, which no user's text can forge.
/// </summary>
internal static class Nightly
{
    private static readonly Type[] Parts = [typeof(StatusBanner), typeof(IntakeCard), typeof(HistoryCard), typeof(Footer)];

    public static RenderFragment Part<TPart>()
        where TPart : IComponent => page =>
    {
        page.AddMarkupContent(0, Mark(typeof(TPart)));
        page.OpenComponent<TPart>(1);
        page.CloseComponent();
        page.AddMarkupContent(2, Mark(typeof(TPart)));
    };

    /// <summary>The page with those parts rendered again; null when it has lost a mark.</summary>
    public static string? Renew(string page, Report report)
    {
        foreach (var part in Parts)
        {
            if (page.Split(Mark(part)) is not [var before, _, var after])
                return null;
            page = string.Join(Mark(part), before, PageRenderer.Render(report, part), after);
        }

        return page;
    }

    private static string Mark(Type part) => $"<!--{part.Name}-->";
}
