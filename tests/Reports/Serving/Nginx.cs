using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;

namespace Notf.Reports.Tests.Serving;

/// <summary>A real nginx on loopback, with TLS, set up as docs/serve.md says.</summary>
internal sealed class Nginx : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly int port = FreePort();
    private Process? process;

    public static string? Program { get; } = $"{Environment.GetEnvironmentVariable("PATH")}{Path.PathSeparator}/usr/sbin"
        .Split(Path.PathSeparator).Select(directory => Path.Combine(directory, "nginx")).FirstOrDefault(File.Exists);

    public string Origin => $"https://127.0.0.1:{port}";

    public string Logs => string.Concat(Directory.GetFiles(folder.Path, "*.log").Select(File.ReadAllText));

    public async Task Start(Uri server)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var certificate = new CertificateRequest("CN=127.0.0.1", key, HashAlgorithmName.SHA256)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        var manual = Regex.Match(File.ReadAllText(Path.Combine(Checkout.Root, "docs", "serve.md")), "```nginx\n([^`]+)").Groups[1].Value;
        (string Written, string Here)[] changes =
        [
            ("listen 443", $"listen 127.0.0.1:{port}"),
            ("127.0.0.1:8750", server.Authority),
            ("/etc/ssl/notf.pem", folder.Write("notf.pem", certificate.ExportCertificatePem())),
            ("/etc/ssl/notf.key", folder.Write("notf.key", key.ExportPkcs8PrivateKeyPem())),
        ];
        Assert.All(changes, change => Assert.Contains(change.Written, manual, StringComparison.Ordinal));
        var scratch = string.Concat("client_body proxy fastcgi uwsgi scgi".Split(' ').Select(kind => $"{kind}_temp_path {kind};"));
        var configuration = folder.Write("nginx.conf", $$"""
            daemon off; master_process off; pid nginx.pid; error_log error.log; events {}
            http {
              access_log access.log; {{scratch}}
              {{changes.Aggregate(manual, (text, change) => text.Replace(change.Written, change.Here, StringComparison.Ordinal))}}
            }
            """);
        process = Process.Start(ChildProcess.Command(folder.Path, Program!, "-p", folder.Path, "-e", "error.log", "-c", configuration))!;

        // It writes this once it listens.
        while (!File.Exists(folder["nginx.pid"]))
        {
            Assert.False(process.HasExited, Logs);
            await Task.Delay(20);
        }
    }

    public void Dispose()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        folder.Dispose();
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
