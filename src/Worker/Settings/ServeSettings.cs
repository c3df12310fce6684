using System.ComponentModel.DataAnnotations;
using System.Net;

namespace Notf.Worker.Settings;

/// <summary>The section `serve` of notf.json.</summary>
internal sealed record ServeSettings : IValidatableObject
{
    private const int ShortestToken = 20;

    [Required]
    public string Address { get; init; } = "127.0.0.1";

    [Range(0, 65_535)]
    public int Port { get; init; } = 8750;

    /// <summary>Each reviewer's name, and the token that lets them in.</summary>
    public Dictionary<string, string> Tokens { get; init; } = [];

    /// <summary>Where browsers reach the server, other than at its own address: a host name, or a reverse proxy.</summary>
    public string[] Origins { get; init; } = [];

    public bool WithWorker { get; init; }

    /// <summary>Where a reviewer finds the queue, when the settings say where browsers reach the server.</summary>
    public string? QueueLink() => Origins is [var origin, ..] ? $"{new Uri(origin)}#queue" : null;

    // No message quotes a token, since messages reach the logs.
    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (!IPAddress.TryParse(Address, out _))
            yield return new("must be an IP address of this machine, or 0.0.0.0 for all of them.", [nameof(Address)]);
        foreach (var (name, _) in Tokens.Where(token => !IsUsable(token.Value)))
            yield return new($"has a token for {name} that is not {ShortestToken} or more letters, digits, - or _.", [nameof(Tokens)]);
        foreach (var names in Tokens.GroupBy(token => token.Value, token => token.Key).Where(names => names.Count() > 1))
        {
            yield return new($"gives {string.Join(" and ", names)} one token, so their decisions could not be told apart.",
                [nameof(Tokens)]);
        }

        foreach (var origin in Origins.Where(origin => !IsOrigin(origin)))
            yield return new($"has \"{origin}\", which is no origin such as https://notf.example.org.", [nameof(Origins)]);
        if (WithWorker && Tokens.Count == 0)
            yield return new("needs `serve.tokens`: a token that the worker printed would end up in its logs.", [nameof(WithWorker)]);
    }

    private static bool IsUsable(string? token) =>
        token is { Length: >= ShortestToken } && token.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_');

    private static bool IsOrigin(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri is { Scheme: "http" or "https", PathAndQuery: "/", UserInfo: "" };
}
