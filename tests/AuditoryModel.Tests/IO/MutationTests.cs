using System.Text;

namespace AuditoryModel.Tests;

/// <summary>Damaged input must give a result or a <see cref="BadInputException"/>, in bounded memory.</summary>
public class MutationTests : Scratch
{
    private static readonly string[] Splinters =
    [
        "",
        " ",
        "\n",
        ",",
        ";",
        "\"",
        "-",
        "/",
        ".",
        ":",
        "=",
        "!",
        "#",
        "x",
        "0",
        "1e308",
        "99999999999999999999",
        "NaN",
        "\t",
        "♭",
        "c",
        "+",
    ];

    /// <summary>For each binary format of our own. Set AUDITORY_MUTATIONS for a long run.</summary>
    private static int Trials { get; } =
        int.TryParse(Environment.GetEnvironmentVariable("AUDITORY_MUTATIONS"), out int count) ? count : 1500;

    [Theory]
    [InlineData("chord", "C4 F#4+14c,3/2 +700c 1.5kHz Bb3:m7b5 261,6")]
    [InlineData("timbre", "harmonics:10,rolloff=3,octave=2.1,from=2")]
    [InlineData("timbre", "am:70,depth=0.5")]
    [InlineData("temperament", "li:a=-1.2")]
    [InlineData("scl", "! a.scl\nname\n 4\n!\n 193.157\n5/4 third\n3 / 2\n2\n")]
    [InlineData("kbm", "! map\n4\n0\n127\n60\n64\n440.0\n7\n0\nx\n4\n-5\n")]
    [InlineData("sounds", "Title\nid,chord,midi,timbre,rating\na,\"C4,E4\",,sine,1.5\nb,,60 64.5,,NA\n")]
    [InlineData("partials", "ratio;amplitude\n1;1\n3/2;0,5\n2,01;0,25\n")]
    [InlineData("profile", "cents,rating\n0,0.5\n4.5,0.25\n9,-0.1\n")]
    public void Text(string kind, string sample) => Survives(Encoding.UTF8.GetBytes(sample), 1500, isText: true, bytes =>
    {
        string text = TextFile.Decode(bytes);
        object? read = kind switch
        {
            "chord" => Chord.Parse(text),
            "timbre" => Models.Hutchinson.Measure(Sound.Of(Chord.FromHz(4000), Timbre.Parse(text))),
            "temperament" => Temperaments.Find(text),
            "scl" => ScalaFile.Parse(text, "") is var tuning
                ? (Purity.DistinctIntervals(tuning), Purity.Errors(tuning), new TriadIndex().Score(tuning))
                : null,
            "kbm" => new Keyboard(Temperaments.Equal(7), KeyboardMapFile.Parse(text)).KeyHz(61),
            "sounds" => SoundTable.Parse(text, Folder, new()).ConvertAll(row => row.ToSound()),
            "profile" => DyadProfile.Parse(text),
            _ => TimbreFile.Parse(text, ""),
        };
        GC.KeepAlive(read);
    });

    [Theory]
    [InlineData("wav")]
    [InlineData("rf64")]
    [InlineData("ima")]
    [InlineData("ms")]
    [InlineData("aiff")]
    [InlineData("sphere")]
    [InlineData("w64")]
    [InlineData("caf")]
    [InlineData("au")]
    [InlineData("midi")]
    public async Task Sizes_and_counts(string kind)
    {
        var sample = FieldedFile.Of(kind);
        Action<byte[]> read = kind == "midi" ? bytes => MidiPiece.Parse(bytes) : DecodePlain;
        read(sample.Bytes);
        int results = 0;
        var trials = Task.Run(() =>
        {
            var random = new Random(2002);
            for (int trial = 0; trial < Trials; trial++)
            {
                byte[] bytes = sample.WithOddFields(random);
                for (int edits = random.Next(3); edits > 0 && bytes.Length > 0; edits--)
                    bytes = Mutate(bytes, isText: false, random);
                results += GivesResult(bytes, read) ? 1 : 0;
            }
        });

        // The limit only turns a hang into a failure.
        await trials.WaitAsync(TimeSpan.FromSeconds(120 + Trials / 100));
        Assert.InRange(results, Trials / 20, Trials - Trials / 20);
    }

    [TheoryNeeding(Needs.Ffmpeg)]
    [InlineData("-c:a pcm_s24le -rf64 always", "wav")]
    [InlineData("-c:a adpcm_ms", "wav")]
    [InlineData("-c:a adpcm_ima_wav", "wav")]
    [InlineData("-c:a pcm_f32be", "aiff")]
    [InlineData("-ac 2 -metadata_header_padding 0", "flac")]
    [InlineData("", "mp3")]
    [InlineData("-fflags +bitexact", "ogg")]
    public void CodedAudio(string options, string ending) => Survives(
        File.ReadAllBytes(
            Shell.Ffmpeg(Save("a.wav", Signals.JustFifth[..(ending == "mp3" ? 4000 : 300)]), options, At($"b.{ending}"))),
        ending is "mp3" or "ogg" ? 300 : 1500, isText: false, Decode);

    [Fact]
    public void Kern() => Survives(Encoding.UTF8.GetBytes(KernTests.Cadence), 3000, isText: true, ReadScore);

    [Fact]
    public void MidiAsScore() => Survives(
        MidiTests.File(
            "00 FF580403021808 00 FF5902FC01 60 FF51030F4240",
            "00 B06500 00 6400 00 060C 00 E00050 00 903C40 00 B0407F 60 903C00 00 4040 8440 4000"),
        1500, isText: false, ReadScore);

    [Fact]
    public void BatchRecords()
    {
        Run.Ok("batch", Save("table.csv", "id,chord\na,C4 E4\nb,C4 G4\n"), "-o", At("out.csv"), "--model", "sethares");
        Survives(File.ReadAllBytes(At("out.csv.jsonl")), 500, isText: true, bytes => BatchRecord.Read(new MemoryStream(bytes)));
    }

    private static bool GivesResult(byte[] bytes, Action<byte[]> read)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        var error = Record.Exception(() => read(bytes));
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        bool isClear = error is null || (error is BadInputException && !error.Message.Any(char.IsControl));
        if (!isClear || allocated > 8 << 20)
            Assert.Fail($"{Convert.ToHexString(bytes)} took {allocated} bytes: {error}");
        return error is null;
    }

    private static void ReadScore(byte[] bytes)
    {
        var piece = ScoreFile.Parse(bytes);
        foreach (var note in piece.Notes)
        {
            Assert.InRange(note.EndSeconds, note.StartSeconds, double.MaxValue);
            Assert.InRange(piece.PlaceAt(note.StartSeconds)?.Beat ?? 1, 1, double.MaxValue);
        }
    }

    private static void DecodePlain(byte[] bytes)
    {
        using var stream = new MemoryStream(bytes);
        using var decoder = PlainContainers.Recognises(bytes) ? PlainContainers.Open(stream) : AudioFormats.Decode(stream, out _);
        if (decoder is null)
            throw new BadInputException("is left to ffmpeg");
        var block = new float[64 * decoder.Channels];
        long frames = decoder.Skip(bytes.Length % 3);
        for (int read = decoder.Read(block); read > 0; read = decoder.Read(block))
        {
            frames += read;
            Assert.InRange(frames * decoder.Channels, 0, 2 * bytes.Length);
        }

        Assert.DoesNotContain("claims -", decoder.Warning ?? "", StringComparison.Ordinal);
    }

    private static void Decode(byte[] bytes)
    {
        using var decoder = AudioFormats.Decode(new MemoryStream(bytes), out _);
        var block = new float[4096];
        while (decoder?.Read(block) > 0)
            continue;
    }

    private static void Survives(byte[] sample, int count, bool isText, Action<byte[]> read)
    {
        var random = new Random(2002);
        for (int trial = 0; trial < count; trial++)
        {
            byte[] bytes = sample;
            for (int edits = 1 + random.Next(3); edits > 0 && bytes.Length > 0; edits--)
                bytes = Mutate(bytes, isText, random);
            long before = GC.GetAllocatedBytesForCurrentThread();
            var error = Record.Exception(() => read(bytes));
            Assert.True(
                error is null or BadInputException,
                $"Trial {trial}, {(isText ? Encoding.UTF8.GetString(bytes) : Convert.ToHexString(bytes))}: {error}");
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 300 << 20);
        }
    }

    private static byte[] Mutate(byte[] bytes, bool isText, Random random)
    {
        // Headers come first, and deserve half the attention.
        int at = random.Next(random.Next(2) == 0 ? bytes.Length : Math.Min(bytes.Length, 100)),
            end = Math.Min(bytes.Length, at + random.Next(5));
        byte[] patch = isText ? Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]) : new byte[end - at];
        if (!isText)
            Array.Fill(patch, (byte)(random.Next(3) switch { 0 => 0, 1 => 255, _ => random.Next(256) }));
        return random.Next(10) switch
        {
            0 => bytes[..at],
            1 => [.. bytes[..end], .. bytes[at..]],
            2 or 3 => [.. bytes[..at], (byte)(bytes[at] ^ 1 << random.Next(8)), .. bytes[(at + 1)..]],
            _ => [.. bytes[..at], .. patch, .. bytes[end..]],
        };
    }
}
