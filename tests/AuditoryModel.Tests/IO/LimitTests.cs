namespace AuditoryModel.Tests;

/// <summary>Each case runs in a process of its own with the heap capped at 512 MB.</summary>
public class LimitTests : Scratch
{
    [Theory]
    [InlineData(16, 0x7FFF_FFF0, "claims 2047 MB, and the limit is 256 MB")]
    [InlineData(24, 2_000_000_000, "the limits are 1000 and 768000 Hz")]
    [InlineData(20, 0x7FFF_0001, "the limits are 1 and 256")]
    public void A_header_past_a_limit_is_refused(int offset, int value, string limit)
    {
        byte[] wav = File.ReadAllBytes(Save("a.wav", Signals.JustFifth));
        BitConverter.GetBytes(value).CopyTo(wav, offset);
        Refuses(limit, "consonance", Save("b.wav", wav));
    }

    [Theory]
    [InlineData("curve --base 440 --to 1000 --step 0.000001", "the limit is 200000")]
    [InlineData("consonance --chord \"C1 C#1 D1\" --timbre harmonics:9000", "at most 20000 partials")]
    [InlineData("consonance --chord A4 --channels 100000000", "from 2 to 512")]
    [InlineData("track --chord A4 --hop 1e-9", "from 0.001 to 3600 s")]
    [InlineData("compare huge.csv", "limit of 32 MB")]
    [InlineData("compare long.csv", "limit of 250000 rows")]
    [InlineData("temperament rank --midi huge.mid", "limit of 4 MB")]
    public void A_request_past_a_limit_is_refused(string command, string limit)
    {
        using (var huge = File.Create(At("huge.csv")))
            huge.SetLength(40 << 20);
        Save("huge.mid", [.. "MThd"u8, .. new byte[5 << 20]]);
        Save("long.csv", "id,midi\n" + string.Concat(Enumerable.Repeat("a,60\n", 600_000)));
        Refuses(limit, Run.Words(command));
    }

    private void Refuses(string limit, params string[] args)
    {
        var run = Shell.Finish(
            Shell.Start("dotnet", [Shell.Auditory, .. args], Folder, ("DOTNET_GCHeapHardLimit", "0x20000000")));
        Assert.Equal(1, run.Status);
        Assert.Contains(limit, Assert.Single(run.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }
}
