using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace AuditoryModel.Cli;

/// <summary>
/// Serves a site from memory, on the loopback address alone. Kestrel would need a second runtime, and HttpListener listens on
/// every address on Windows.
/// </summary>
internal sealed class SiteServer : IDisposable
{
    private const int MostRequestBytes = 32 << 10;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);
    private readonly Site site;
    private readonly Dictionary<string, Task<byte[]>> packed;
    private readonly TcpListener listener;

    /// <summary>Lets the second worker of a page take the engine from the browser's cache.</summary>
    private readonly string version = $"\"{Guid.NewGuid():N}\"";

    public SiteServer(Site site, int port, bool orAnyPort)
    {
        if (port is < 0 or > IPEndPoint.MaxPort)
            throw new BadInputException(Invariant($"the port must be from 0 to {IPEndPoint.MaxPort}, not {port}"));
        this.site = site;
        listener = Listen(port) ?? (orAnyPort ? Listen(0) : null)
            ?? throw new BadInputException(Invariant($"port {port} is taken or forbidden; choose another --port"));
        packed = site.Files.ToDictionary(file => file.Key, file => Task.Run(() => Gzip(file.Value)));
    }

    public string Address => $"http://{listener.LocalEndpoint}/";

    public async Task Serve()
    {
        while (true)
            _ = Answer(await listener.AcceptTcpClientAsync());
    }

    public void Dispose() => listener.Dispose();

    private static TcpListener? Listen(int port)
    {
        var listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            listener.Start();
            return listener;
        }
        catch (SocketException)
        {
            listener.Dispose();
            return null;
        }
    }

    private static byte[] Gzip(byte[] bytes)
    {
        using var result = new MemoryStream();
        using (var gzip = new GZipStream(result, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return result.ToArray();
    }

    private static string TypeOf(string name) => Path.GetExtension(name) switch
    {
        ".html" => "text/html; charset=utf-8",
        ".css" => "text/css",
        ".js" => "text/javascript",
        ".wasm" => "application/wasm",
        _ => "text/plain; charset=utf-8",
    };

    /// <summary>The request's lines; none if it ends early or is too long.</summary>
    private static async Task<string[]> ReadRequest(Stream stream, CancellationToken token)
    {
        var bytes = new byte[MostRequestBytes];
        int length = 0;
        while (bytes.AsSpan(0, length).IndexOf("\r\n\r\n"u8) < 0)
        {
            int read = length < bytes.Length ? await stream.ReadAsync(bytes.AsMemory(length), token) : 0;
            if (read == 0)
                return [];
            length += read;
        }

        return Encoding.Latin1.GetString(bytes, 0, length).Split("\r\n");
    }

    private async Task Answer(TcpClient client)
    {
        using var _ = client;
        using var timeout = new CancellationTokenSource(Patience);
        try
        {
            var stream = client.GetStream();
            string[] request = await ReadRequest(stream, timeout.Token);
            var (head, body) = await Respond(request);
            await stream.WriteAsync(Encoding.ASCII.GetBytes($"HTTP/1.1 {head}\r\nConnection: close\r\n\r\n"), timeout.Token);
            if (request is [var first, ..] && first.StartsWith("GET ", StringComparison.Ordinal))
                await stream.WriteAsync(body, timeout.Token);
        }
        catch (Exception error) when (error is IOException or OperationCanceledException)
        {
            // The browser has left.
        }
    }

    private async Task<(string Head, byte[] Body)> Respond(string[] request)
    {
        if (request.FirstOrDefault()?.Split(' ') is not ["GET" or "HEAD", ['/', .. var target], _])
            return ("400 Bad Request\r\nContent-Length: 0", []);
        string name = target.Split('?')[0] is { Length: > 0 } path ? path : Site.Index;
        if (!site.Files.TryGetValue(name, out byte[]? body))
            return ("404 Not Found\r\nContent-Length: 0", []);
        if (Has("If-None-Match:", version))
            return ($"304 Not Modified\r\nETag: {version}", []);

        string head = $"200 OK\r\nContent-Type: {TypeOf(name)}\r\nCache-Control: no-cache\r\nETag: {version}";
        if (Has("Accept-Encoding:", "gzip"))
        {
            head += "\r\nContent-Encoding: gzip";
            body = await packed[name];
        }

        return (Invariant($"{head}\r\nContent-Length: {body.Length}"), body);

        bool Has(string header, string value) => Array.Exists(request, line =>
            line.StartsWith(header, StringComparison.OrdinalIgnoreCase) && line.Contains(value, StringComparison.Ordinal));
    }
}
