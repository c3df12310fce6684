using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;

namespace Notf.Worker.Settings;

internal enum NotifyWhen
{
    Always,
    Trouble,
}

internal enum NotifyService
{
    Json,
    Slack,
    Teams,
    Discord,
    GoogleChat,
    Healthchecks,
}

/// <summary>The `notify` section of the settings.</summary>
internal sealed partial record NotifySettings : IValidatableObject
{
    /// <summary>Whoever knows it can post there, so no message may quote any part of it.</summary>
    public string? Url { get; init; }

    public NotifyWhen When { get; init; }

    /// <summary>Null leaves the choice to the address.</summary>
    public NotifyService? Service { get; init; }

    public NotifyService ChooseService() => Service ?? ServiceAt(new Uri(Url!));

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (!string.IsNullOrEmpty(Url) && !(Uri.TryCreate(Url, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"))
            yield return new ValidationResult("must be an address that starts with https:// or http://.", [nameof(Url)]);
    }

    private static NotifyService ServiceAt(Uri address)
    {
        var path = address.AbsolutePath.TrimEnd('/');
        if (IsAt("discord.com", "discordapp.com"))
            return path.EndsWith("/slack", StringComparison.Ordinal) ? NotifyService.Json : NotifyService.Discord;
        return IsAt("hooks.slack.com") && path.StartsWith("/services/", StringComparison.Ordinal) ? NotifyService.Slack
            : IsAt("logic.azure.com", "api.powerplatform.com", "webhook.office.com") ? NotifyService.Teams
            : IsAt("chat.googleapis.com") ? NotifyService.GoogleChat
            : IsAt("hc-ping.com") || OwnHealthchecksPath().IsMatch(path) ? NotifyService.Healthchecks
            : NotifyService.Json;

        bool IsAt(params string[] domains) => domains.Any(domain => $".{address.Host}".EndsWith($".{domain}", StringComparison.Ordinal));
    }

    [GeneratedRegex(@"/ping/[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}(/fail)?\z")]
    private static partial Regex OwnHealthchecksPath();
}
