using System.Net;
using Notf.Common.Inputs;

namespace Notf.Ingest.Edgar;

/// <summary>Requests, one at a time, by the SEC's rules for automated access: declared, paced, compressed, and none into a block.</summary>
internal sealed class EdgarClient : IDisposable
{
    private const int Retries = 5;
    private const int MaxRedirects = 5;

    private readonly HttpClient http;
    private readonly EdgarSettings settings;
    private readonly TimeProvider clock;
    private readonly Action<string> inform;
    private long? lastRequest;

    public EdgarClient(EdgarSettings settings, TimeProvider clock, Action<string> inform)
    {
        (this.settings, this.clock, this.inform) = (settings, clock, inform);

        // The handler's own decompression would end a cut stream without an error.
        var handler = new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false };
        http = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        http.DefaultRequestHeaders.AcceptEncoding.ParseAdd("gzip");

        // An e-mail address is no valid product token, but it is what the SEC asks for.
        http.DefaultRequestHeaders.TryAddWithoutValidation("User-Agent", $"Notf {settings.Contact?.Trim()}");
    }

    private TimeSpan LongestSilence => TimeSpan.FromSeconds(settings.TimeoutSeconds);

    /// <summary>The whole body, once it passes the check, which names what is wrong or returns null.</summary>
    /// <param name="forbiddenMeansAbsent">For a file that may well not exist yet.</param>
    /// <exception cref="EdgarException">It could not be had, after any retries that were worth making.</exception>
    public async Task<byte[]> Get(
        string root, string path, int maxMegabytes, Func<byte[], string?> check, CancellationToken cancellation,
        bool forbiddenMeansAbsent = false)
    {
        var wasBlocked = false;
        for (var retry = 0; ; retry++)
        {
            try
            {
                var body = await Attempt(new Uri($"{root.TrimEnd('/')}/{path}"), maxMegabytes, cancellation);
                return check(body) is { } problem ? throw EdgarRefusal.BlockIn(body) ?? new(EdgarFault.Passing, problem) : body;
            }
            catch (EdgarException refusal) when (forbiddenMeansAbsent && refusal is { Fault: EdgarFault.Forbidden, RetryAfter: null })
            {
                throw new EdgarException(EdgarFault.Absent, refusal.Message);
            }
            catch (EdgarException failure) when (retry < Retries && IsWorthAnotherTry(failure))
            {
                wasBlocked |= failure.Fault == EdgarFault.Blocked;
                var wait = failure.RetryAfter ?? TimeSpan.FromSeconds(settings.RetrySeconds * (1 << retry));
                inform($"EDGAR: {failure.Message}. Trying again in {wait.TotalSeconds:0.#} s.");
                await Task.Delay(wait, clock, cancellation);
            }
        }

        // A block is waited out only when the server says how long it lasts, and only once.
        bool IsWorthAnotherTry(EdgarException failure) =>
            failure.Fault == EdgarFault.Blocked ? failure.RetryAfter is not null && !wasBlocked : !failure.IsLasting;
    }

    public void Dispose() => http.Dispose();

    private static void CheckSize(long bytes, int maxMegabytes)
    {
        if (bytes > (long)maxMegabytes << 20)
            throw new EdgarException(EdgarFault.Unacceptable, $"the reply holds more than {maxMegabytes} MB");
    }

    private async Task<byte[]> Attempt(Uri address, int maxMegabytes, CancellationToken cancellation)
    {
        try
        {
            return await Follow(address, maxMegabytes, cancellation);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new EdgarException(EdgarFault.Passing, $"nothing came for {settings.TimeoutSeconds:0.#} s");
        }
        catch (Exception failure) when (failure is HttpRequestException or IOException or InputException)
        {
            throw new EdgarException(EdgarFault.Passing, $"the transfer failed: {failure.GetBaseException().Message.TrimEnd('.')}");
        }
    }

    /// <summary>Redirects are followed here, so that each is paced and none leaves the host.</summary>
    private async Task<byte[]> Follow(Uri address, int maxMegabytes, CancellationToken cancellation)
    {
        for (var redirects = 0; redirects <= MaxRedirects; redirects++)
        {
            await WaitForTurn(cancellation);
            using var silence = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            silence.CancelAfter(LongestSilence);
            using var response = await http.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, silence.Token);
            if (response.StatusCode == HttpStatusCode.OK)
                return await Body(response, maxMegabytes, silence);
            if ((int)response.StatusCode is < 300 or > 399 || !Uri.TryCreate(address, response.Headers.Location, out var target))
                throw EdgarRefusal.Of(response, await BodyOfRefusal(response, silence), clock);
            if (Uri.Compare(address, target, UriComponents.SchemeAndServer, UriFormat.Unescaped, StringComparison.OrdinalIgnoreCase) != 0)
            {
                throw new EdgarException(
                    EdgarFault.Unacceptable,
                    $"the reply redirects to {target.GetLeftPart(UriPartial.Authority)}, which is not the host in the settings");
            }

            address = target;
        }

        throw new EdgarException(EdgarFault.Unacceptable, $"the reply redirects more than {MaxRedirects} times");
    }

    private async Task WaitForTurn(CancellationToken cancellation)
    {
        var gap = TimeSpan.FromSeconds(1 / settings.RequestsPerSecond);
        if (lastRequest is { } last && gap - clock.GetElapsedTime(last) is { Ticks: > 0 } wait)
            await Task.Delay(wait, clock, cancellation);
        lastRequest = clock.GetTimestamp();
    }

    /// <summary>The status still counts when the body cannot be read.</summary>
    private async Task<byte[]> BodyOfRefusal(HttpResponseMessage response, CancellationTokenSource silence)
    {
        try
        {
            return await Body(response, maxMegabytes: 1, silence);
        }
        catch (Exception failure) when (failure is IOException or InputException or EdgarException or OperationCanceledException)
        {
            return [];
        }
    }

    private async Task<byte[]> Body(HttpResponseMessage response, int maxMegabytes, CancellationTokenSource silence)
    {
        await using var stream = await response.Content.ReadAsStreamAsync(silence.Token);
        using var body = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (await stream.ReadAsync(buffer, silence.Token) is > 0 and var count)
        {
            CheckSize(body.Length + count, maxMegabytes);
            body.Write(buffer, 0, count);
            silence.CancelAfter(LongestSilence);
        }

        if (!response.Content.Headers.ContentEncoding.Contains("gzip", StringComparer.OrdinalIgnoreCase))
            return body.ToArray();

        silence.CancelAfter(Timeout.InfiniteTimeSpan);
        using var plain = new MemoryStream();
        Gzip.Unpack(body, plain, bytes => CheckSize(bytes, maxMegabytes), silence.Token);
        return plain.ToArray();
    }
}
