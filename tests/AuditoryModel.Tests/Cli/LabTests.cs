using System.IO.Compression;
using System.Net;
using System.Text.Json.Nodes;
using AuditoryModel.Cli;
using AuditoryModel.Operations;

namespace AuditoryModel.Tests;

/// <summary>The lab without its page, which <c>tests/browser</c> drives.</summary>
public sealed class LabTests : Scratch
{
    private static readonly Site Small = new(new Dictionary<string, byte[]>
    {
        [Site.Index] = "<p>Hello"u8.ToArray(),
        ["lab/worker.js"] = "work();"u8.ToArray(),
    });

    [Fact]
    public async Task The_server_gives_the_site_and_nothing_else_on_loopback()
    {
        using var server = new SiteServer(Small, port: 0, orAnyPort: false);
        _ = server.Serve();
        using var handler = new HttpClientHandler { UseProxy = false, CheckCertificateRevocationList = true };
        using var client = new HttpClient(handler) { BaseAddress = new(server.Address) };
        Assert.Equal("127.0.0.1", client.BaseAddress.Host);
        Assert.Equal("<p>Hello", await client.GetStringAsync(new Uri("?a=b", UriKind.Relative)));
        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync(new Uri("lab/", UriKind.Relative))).StatusCode);

        client.DefaultRequestHeaders.AcceptEncoding.ParseAdd("gzip");
        using var script = await client.GetAsync(new Uri("lab/worker.js", UriKind.Relative));
        using var text = new StreamReader(new GZipStream(await script.Content.ReadAsStreamAsync(), CompressionMode.Decompress));
        Assert.Equal("text/javascript", script.Content.Headers.ContentType?.MediaType);
        Assert.Equal("work();", await text.ReadToEndAsync());
    }

    [Fact]
    public void A_taken_port_is_refused_only_if_it_was_asked_for()
    {
        using var first = new SiteServer(Small, port: 0, orAnyPort: false);
        int taken = new Uri(first.Address).Port;
        Assert.Throws<BadInputException>(() => new SiteServer(Small, taken, orAnyPort: false));
        using var second = new SiteServer(Small, taken, orAnyPort: true);
        Assert.NotEqual(first.Address, second.Address);
    }

    [Fact]
    public void A_site_replaces_a_lab_but_not_another_page()
    {
        Small.Write(At("site"));
        Small.Write(At("site"));
        Assert.Equal("work();", File.ReadAllText(At("site/lab/worker.js")));

        string own = Save(Site.Index, "mine");
        Assert.Throws<BadInputException>(() => Small.Write(Folder));
        Assert.Equal("mine", File.ReadAllText(own));
    }

    [Fact]
    public void The_page_gets_the_rows_and_refusals_of_the_command_line()
    {
        var answer = PageCall.Answer("consonance", [("chord", "Am7"), ("model", "hutchinson,huron")]);
        var shell = Run.Ok("consonance", "--chord", "Am7", "--model", "hutchinson,huron", "--format", "csv");
        Assert.Equal(shell.Output, (string?)answer["csv"]);
        string refusal = (string)PageCall.Answer("consonance", [("chord", "H9x")])["error"]!;
        Run.Refuses(refusal, "consonance", "--chord", "H9x");
    }

    [Fact]
    public void Ratios_are_spelt_as_keys_and_cents()
    {
        var third = PageCall.Answer("voices", [("chord", "A4 5/4")])["shown"]![1]!;
        Assert.Equal(73, (int)third["key"]!);
        Assert.Equal(1200 * Math.Log2(1.25) - 400, (double)third["cents"]!, 0.001);
    }

    [Fact]
    public void Input_past_a_limit_is_sent_to_the_command()
    {
        string path = Save("long.wav", new float[121 * 1000], rate: 1000);
        JsonObject[] answers =
        [
            PageCall.Answer("chords", [("file", path)]),
            PageCall.Answer("voices", [("chord", string.Join(' ', Enumerable.Range(200, 13)))]),
        ];
        Assert.All(answers, answer => Assert.Matches("at most; 'auditory .*' takes more", (string?)answer["error"]));
    }

    /// <summary>Sethares (1993), figure 3: the minima of six harmonics.</summary>
    [Fact]
    public void The_minima_of_a_curve_are_saved_as_a_scale()
    {
        Run.Ok("curve", "--base", "500", "--timbre", "harmonics:6", "--model", "sethares", "--extrema", "-o", At("six.scl"));
        var degrees = Run.Json("temperament", "show", At("six.scl")).Select(row => row.Text("exact")).ToHashSet();
        Assert.Superset(new HashSet<string?> { "6/5", "5/4", "4/3", "3/2", "5/3", "2/1" }, degrees);
        Run.Refuses("give --extrema", "curve", "--model", "sethares", "-o", At("none.scl"));
    }
}
