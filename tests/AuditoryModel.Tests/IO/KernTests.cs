using System.Text;

namespace AuditoryModel.Tests;

/// <summary>In these scores a semicolon ends a line and a comma is a tab. Times are in quarters, of half a second each.</summary>
public class KernTests : Scratch
{
    internal const string Cadence = "!!!OTL: Süß\n**kern\t**kern\t**text\n*M3/4\t*M3/4\t*\n*MM90\t*MM90\t*\n4G\t4b 4dd\tGrü-\n"
        + "=1\t=1\t=1\n*\t*^\t*\n[2C\t4.ee\t2g\t-ße\n.\t8ff#\t.\t.\n4C]\t3%2gg\t4e-\t.\n*\t*v\t*v\t*\n==\t==\t==\n*-\t*-\t*-\n";

    [Theory]
    [InlineData("octaves", "**kern;4CC;4B;4c;4ccc;*-", "C2 0-1|B3 1-2|C4 2-3|C6 3-4")]
    [InlineData("accidentals", "**kern;4c-;4f##;4bn;4B--X;*-", "Cb4 0-1|F##4 1-2|B4 2-3|Bbb3 3-4")]
    [InlineData("dots", "**kern;4.c;8d;2..e;*-", "C4 0-1.5|D4 1.5-2|E4 2-5.5")]
    [InlineData("tuplets", "**kern;12c;6d;20e;*-", "C4 0-0.333|D4 0.333-1|E4 1-1.2")]
    [InlineData("rationals", "**kern;3%2c;3%4.d;*-", "C4 0-2.667|D4 2.667-10.667")]
    [InlineData("breve, long and maxima", "**kern;0.c;00d;000e;*-", "C4 0-12|D4 12-28|E4 28-60")]
    [InlineData("rests, placed or not", "**kern;4r;4rgg;4ryy;4c;*-", "C4 3-4")]
    [InlineData("other signs", "**kern;(8c'L/;8d^TJ);{4e:}<;*-", "C4 0-0.5|D4 0.5-1|E4 1-2")]
    [InlineData("chords", "**kern;4c 2e g;4d;*-", "C4 0-1|E4 0-2|G4 0-2|D4 1-2")]
    [InlineData("ties", "**kern;[4c [4e;=;4c_ 4e];4c] 4e;*-", "C4 0-3|E4 0-2|E4 2-3")]
    [InlineData("ties that lead nowhere", "**kern;[4c;4d];4c];*-", "C4 0-1|D4 1-2|C4 2-3")]
    [InlineData("a tie beside a unison", "**kern,**kern;[2c,4r;.,[4c;4c],2c];4r,.;*-,*-", "C4 0-3|C4 1-4")]
    [InlineData("a tie into a split", "**kern;[4c;*^;4e,4c];*-,*-", "C4 0-2|E4 1-2")]
    [InlineData("grace notes", "**kern,**kern;2C,4c;.,8qd;.,16eQ;.,gq;.,4f;*-,*-", "C3 0-2|C4 0-1|F4 1-2")]
    [InlineData("other spines", "**dynam,**kern,**text;p,2c,4a;f,.,bad;.,4d,.;*-,*-,*-", "C4 0-2|D4 2-3")]
    [InlineData("a split under a held note", "**kern,**kern;2C,4c;*,*^;.,4e,4g;*,*v,*v;4D,4f;*-,*-",
        "C3 0-2|C4 0-1|E4 1-2|G4 1-2|D3 2-3|F4 2-3")]
    [InlineData("a join of three", "**kern;*^;*^,*;4c,4e,4g;*v,*v,*v;4d;*-", "C4 0-1|E4 0-1|G4 0-1|D4 1-2")]
    [InlineData("an exchange", "**kern,**text;4c,a;*x,*x;4b,4d;*-,*-", "C4 0-1|D4 1-2")]
    [InlineData("a spine added and one ended", "**kern;4c;*+;*,**kern;4d,2f;*-,*;4g;*-", "C4 0-1|D4 1-2|F4 1-3|G4 3-4")]
    [InlineData("two movements", "**kern;4c;*-;**kern;4d;*-", "C4 0-1|D4 1-2")]
    [InlineData("a transposing part", "**kern;*ITrd1c2;*k[f#];4f;*-", "F4 0-1")]
    [InlineData("percussion", "**kern,**kern;*clefX,*clefG2;4e,4Rg;4e,4c;*-,*-", "C4 1-2")]
    [InlineData("tempo", "**kern;*MM60;4c;*MM[Presto];4d;*MM240.0;4e;*-", "C4 0-2|D4 2-4|E4 4-4.5")]
    [InlineData("comments and loose tabs", "!! a;;**kern,,**kern,;!,! b;4c,,,4e ;*-,*-", "C4 0-1|E4 0-1")]
    public void Notes_are_read_as_worked_by_hand(string what, string score, string expected)
    {
        var warnings = new List<string>();
        using var listener = Warnings.Listen(warnings.Add);
        Assert.Equal($"{what}: {expected}", $"{what}: {Describe(Parse(score))}");
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("a pickup", "*M3/4;4c;=1;2d;4e;=2;2.f", "0:3 1:1 1:3 2:1")]
    [InlineData("a numbered pickup", "=0-;*M4/4;8c;=1;1d", "0:4.5 1:1")]
    [InlineData("no numbers", "*M2/4;4c;=;2d;=;4e;=:|!;4f;=;2g", "0:2 1:1 2:1 2:2 3:1")]
    [InlineData("a repeat within a measure", "*M3/4;=1-;2c;=:|!|:;4d;=2;4e", "1:1 1:3 2:1")]
    [InlineData("an excerpt", "*M2/4;2c;=17;2d;=18a;2e;=18b;2f", "16:1 17:1 18:1 18:1")]
    [InlineData("a change of metre", "*M6/8;4.c;4.d;=2;*M3/2;2e;1f", "1:1 1:2 2:1 2:2")]
    [InlineData("beats of a breve", "*M2/0;0c;0d", "1:1 1:2")]
    [InlineData("a short measure alone", "*M4/4;4c;4d;==", "1:1 1:2")]
    public void Measures_and_beats_are_counted(string what, string lines, string expected)
    {
        var piece = Parse($"**kern;{lines};*-");
        var places = piece.Notes.Select(note => piece.PlaceAt(note.StartSeconds)!.Value)
            .Select(place => Invariant($"{place.Measure}:{place.Beat}"));
        Assert.Equal($"{what}: {expected}", $"{what}: {string.Join(' ', places)}");
    }

    [Theory]
    [InlineData("**kern,**kern;4c,4e;4d;*-,*-", "line 3: has 1 spine where 2 are open")]
    [InlineData("!! a;**kern;4cd;*-", "line 3: '4cd' is not a note")]
    [InlineData("**kern;4\ac4;*-", "line 2: '4?c4' has a duration")]
    [InlineData("**kern;c;*-", "line 2: 'c' has no duration")]
    [InlineData("**kern;4%0c;*-", "line 2: '4%0c' has a duration")]
    [InlineData("**kern;4cccccccc;*-", "line 2: '4cccccccc' has too many octaves")]
    [InlineData("**kern,**kern;*x,*", "line 2: has a *x without")]
    [InlineData("**kern,**kern;*,4c", "line 2: mixes")]
    [InlineData("**kern;*+;4c,4e", "line 3: has data in a spine")]
    [InlineData("**kern;*-;4c", "line 3: has data in a spine")]
    public void Damage_is_refused_with_its_line(string score, string cause) => Refused(score, cause);

    [Fact]
    public void Too_much_is_refused()
    {
        var splits = Enumerable.Range(0, 10).Select(power => string.Join(',', Enumerable.Repeat("*^", 1 << power)));
        Refused($"**kern;{string.Join(';', splits)}", "line 11: has more than the limit of 1000 spines");
        Refused($"**kern{new string(';', 1_000_000)}4c", "line 1000001: is beyond the limit");
        Refused($"**kern{string.Concat(Enumerable.Repeat($";.{new string(',', 9999)}", 400))};*-", "line 401: is beyond");
        Refused($"**kern;4c{new string('L', 5000)}", "line 2: '4cLLLLLLLLLLLLLLLLLL…' is too long");
    }

    [Theory]
    [InlineData("**kern,**kern;4c,2e;2d,4f;*-,*-", "C4 0-1|E4 0-2|D4 2-4|F4 2-3", "first at line 3")]
    [InlineData("**kern;4c", "C4 0-1", "stops at line 2")]
    public void A_doubtful_score_is_read_with_a_warning(string score, string expected, string warning)
    {
        var warnings = new List<string>();
        using var listener = Warnings.Listen(warnings.Add);
        Assert.Equal(expected, Describe(Parse(score)));
        Assert.Contains(warning, Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("latin1", "\r\n")]
    [InlineData("utf-8", "\r")]
    [InlineData("utf-16", "\r\n")]
    public void Encodings_and_line_ends_do_not_matter(string name, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(Cadence.ReplaceLineEndings(lineEnd))];
        Assert.Equal(
            "G3 0-1.333|B4 0-1.333|D5 0-1.333|C3 1.333-5.333|G4 1.333-4|E5 1.333-3.333|F#5 3.333-4|Eb4 4-5.333|G5 4-7.556",
            Describe(ScoreFile.Parse(bytes)));
    }

    [Fact]
    public void Temperaments_rank_alike_on_kern_and_on_its_MIDI()
    {
        string kern = Save("a.krn", "**kern\t**kern\n1c\t2.g\n.\t4d-\n*-\t*-\n");
        string midi = Save("a.mid", MidiTests.File("00 903C40 00 4340 8220 4300 00 3D40 60 3D00 00 3C00"));
        Assert.Equal(Ranks(midi), Ranks(kern));

        static string[] Ranks(string path) => [.. Run.Json("temperament", "rank", "--midi", path).Select(row => row.ToString())];
    }

    [Theory]
    [InlineData("consonance")]
    [InlineData("track")]
    [InlineData("pitch")]
    public void Commands_for_audio_point_to_chords(string command)
    {
        const string Advice = "is a score, not audio; measure it with 'auditory chords'";
        Run.Refuses(Advice, command, Save("a.krn", Cadence));
        Run.Refuses(Advice, command, Save("a.wav", MidiTests.File("00 903C40 60 3C00")));
    }

    [Fact]
    public void Commands_for_tables_point_to_chords() =>
        Run.Refuses("is a score, not a table; measure it with 'auditory chords'", "compare", Save("a.krn", Cadence));

    private static void Refused(string score, string cause) =>
        Assert.StartsWith(cause, Assert.Throws<BadInputException>(() => Parse(score)).Message, StringComparison.Ordinal);

    private static Piece Parse(string score) =>
        ScoreFile.Parse(Encoding.UTF8.GetBytes(score.Replace(';', '\n').Replace(',', '\t')));

    private static string Describe(Piece piece) => string.Join(
        '|', piece.Notes.Select(note => Invariant($"{note.Written} {2 * note.StartSeconds:0.###}-{2 * note.EndSeconds:0.###}")));
}
