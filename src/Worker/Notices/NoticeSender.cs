using System.Net.Http.Headers;
using Microsoft.Extensions.Http.Resilience;
using Notf.Common;
using Notf.Db.Runs;
using Notf.Worker.Settings;
using Polly;
using Polly.Timeout;

namespace Notf.Worker.Notices;

internal static class NoticeSender
{
    private const int MostReplyBytes = 1 << 20;

    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(15);

    // The job holds the run lock meanwhile.
    private static readonly TimeSpan LongestPause = TimeSpan.FromMinutes(2);

    /// <summary>Healthchecks hears of every job: it raises the alarm by itself when it does not.</summary>
    public static bool IsWanted(NotifySettings settings, string state) => !string.IsNullOrEmpty(settings.Url)
        && (settings.When == NotifyWhen.Always || state != JobState.Ok || settings.ChooseService() == NotifyService.Healthchecks);

    /// <summary>Returns why the notice was not taken, or null. Never throws, since an exception's message may quote the address.</summary>
    public static string? Send(NotifySettings settings, Func<Notice> notice, CancellationToken cancellation)
    {
        try
        {
            return Post(settings.ChooseService(), new Uri(settings.Url!), notice(), cancellation).GetAwaiter().GetResult();
        }
        catch (Exception failure)
        {
            return failure switch
            {
                HttpRequestException { HttpRequestError: HttpRequestError.NameResolutionError } => "its host is unknown",
                HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError } => "no secure connection could be made",
                HttpRequestException => "the connection failed",
                OperationCanceledException when cancellation.IsCancellationRequested => "Notf was stopped",
                TimeoutRejectedException or OperationCanceledException => $"it was not taken within {LongestSilence.TotalSeconds:0} s",
                _ => $"it could not be made ({failure.GetType().Name})",
            };
        }
    }

    private static async Task<string?> Post(NotifyService service, Uri address, Notice notice, CancellationToken cancellation)
    {
        var handler = new ResilienceHandler(Retries()) { InnerHandler = new SocketsHttpHandler { AllowAutoRedirect = false } };
        using var http = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        using var request = NoticeForms.Request(service, address, notice);
        request.Headers.UserAgent.Add(new ProductInfoHeaderValue("Notf", productVersion: null));
        using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
        if (!response.IsSuccessStatusCode)
        {
            return $"the server answered {(int)response.StatusCode}"
                + (Pause(response) is { } pause && pause > LongestPause ? $", and asks for a pause of {pause.TotalMinutes:0} minutes" : "");
        }

        return service == NotifyService.Healthchecks ? await IgnoredPing(response, cancellation) : null;
    }

    /// <summary>Healthchecks answers 200 to these too.</summary>
    private static async Task<string?> IgnoredPing(HttpResponseMessage response, CancellationToken cancellation)
    {
        using var silence = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        silence.CancelAfter(LongestSilence);
        await response.Content.LoadIntoBufferAsync(MostReplyBytes, silence.Token);
        return (await response.Content.ReadAsStringAsync(silence.Token)).Trim() switch
        {
            "OK (not found)" => "Healthchecks knows no check at that address",
            "OK (rate limited)" => "Healthchecks ignored it, having had too many",
            _ => null,
        };
    }

    /// <summary>Silence is not tried again, since the notice may have arrived.</summary>
    private static ResiliencePipeline<HttpResponseMessage> Retries() => new ResiliencePipelineBuilder<HttpResponseMessage>()
        .AddRetry(new HttpRetryStrategyOptions
        {
            MaxRetryAttempts = 2,
            Delay = TimeSpan.FromSeconds(0.5),
            DelayGenerator = attempt => ValueTask.FromResult(Pause(attempt.Outcome.Result)),
            ShouldHandle = attempt => ValueTask.FromResult(
                HttpClientResiliencePredicates.IsTransient(attempt.Outcome)
                && attempt.Outcome.Exception is not TimeoutRejectedException
                && !(Pause(attempt.Outcome.Result) > LongestPause)),
        })
        .AddTimeout(LongestSilence)
        .Build();

    private static TimeSpan? Pause(HttpResponseMessage? response) => response?.Headers.PauseAskedFor(TimeProvider.System);
}
