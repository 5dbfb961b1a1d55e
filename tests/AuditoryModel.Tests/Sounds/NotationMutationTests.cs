using System.Globalization;

namespace AuditoryModel.Tests;

/// <summary>Mutated text gives a result or one line. AUDITORY_MUTATIONS sets the count for each parser.</summary>
public class NotationMutationTests
{
    private const long MaxAllocatedBytes = 32 << 20;

    private static readonly string[] Chords =
    [
        "C4 E4 G4+14c", "440Hz 1,5kHz", "A4 3/2 +700c", "C7(b9,#11)/E", "F#3:min7(*5,11)/b7", "C6/9/E", "Es4 H4 Fis",
        "do4 ré4 sib", "A4 4:5:6:7", @"C4 11\19", "midi:60 64.5 67", "[60, 64, 67]", "C4-E4-G4", "Bbm(maj7)add13", "C E G",
    ];

    private static readonly string[] Timbres =
    [
        "sine", "saw,from=2", "harmonics:10,rolloff=3,octave=2.1", "harmonics:6,ratio=0.88,from=2", "piano",
        "am:70,depth=0.5", "comb-noise", "string:speed=-2,position=1.5",
    ];

    private static readonly string[] Pieces =
    [
        .. "0123456789#b♭sxmMΔø°+-−*/\\:,;.=()[] \n\0\ud800İ٣".Select(c => c.ToString()),
        "1e308", "1e-320", "NaN", "Infinity", "2147483648", "sus", "add", "no", "maj", "Hz", "midi:",
    ];

    [Fact]
    public Task Chords_survive_mutation() => Survive(Chords, text =>
    {
        var chord = Chord.Parse(text, null, text.Length % 2 == 0 ? NoteNames.English : NoteNames.German);
        Assert.All(chord.FrequenciesHz, hz => Assert.InRange(hz, Limits.MinToneHz, Limits.MaxToneHz));
    });

    [Fact]
    public Task Timbres_survive_mutation() => Survive(Timbres, text => Assert.NotNull(Timbre.Parse(text)));

    private static async Task Survive(string[] seeds, Action<string> parse)
    {
        int count = int.Parse(Environment.GetEnvironmentVariable("AUDITORY_MUTATIONS") ?? "3000", CultureInfo.InvariantCulture);
        var random = new Random(1);
        var run = Task.Run(() =>
        {
            for (int i = 0; i < count; i++)
                Check(Mutate(seeds[i % seeds.Length], random), parse);
        });

        // A hang fails the test, rather than stalling the suite.
        await run.WaitAsync(TimeSpan.FromMinutes(10));
    }

    private static void Check(string text, Action<string> parse)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        var error = Record.Exception(() => parse(text));
        Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < MaxAllocatedBytes, $"'{text}' allocates too much");
        Assert.True(error is null || (error is BadInputException && !error.Message.Contains('\n')), $"'{text}': {error}");
    }

    private static string Mutate(string text, Random random)
    {
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int start = random.Next(text.Length + 1);
            int length = random.Next(Math.Min(4, text.Length - start) + 1);
            string replacement = random.Next(8) switch
            {
                0 => "",
                1 => string.Concat(Enumerable.Repeat(text.Substring(start, length), random.Next(2, 300))),
                _ => Pieces[random.Next(Pieces.Length)],
            };
            text = text.Remove(start, length).Insert(start, replacement);
        }

        return text;
    }
}
