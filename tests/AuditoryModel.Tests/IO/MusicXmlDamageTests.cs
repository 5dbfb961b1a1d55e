using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using static AuditoryModel.Tests.MusicXml;

namespace AuditoryModel.Tests;

/// <summary>A damaged score gives notes or one line. AUDITORY_MUTATIONS sets the number of inputs for each case.</summary>
public partial class MusicXmlDamageTests : Scratch
{
    private static readonly int Count =
        int.Parse(Environment.GetEnvironmentVariable("AUDITORY_MUTATIONS") ?? "1000", CultureInfo.InvariantCulture);

    private static readonly string[] Splinters =
        ["", "0", "-1", "9", "0.5", "1e-300", "1e308", "NaN", "2147483647", "+", "x\ny", "&a;", "<", "<chord/>", "<a>", "\0"];

    private static readonly string Sample = Score(
        Part(
            Start("3+1") + "<attributes><transpose><diatonic>-1</diatonic><chromatic>-2</chromatic></transpose></attributes>"
            + Tone("C4", 1, "<tie type='start'/>"),
            Tone("C4", 4) + Move("backup", 4) + "<sound tempo='90'><offset>1</offset></sound>"
            + Tone("E4", 2, "<staff>1</staff>")),
        Part(
            Start(divisions: 3) + Rest(3),
            Tone("G3", 1, "<type>eighth</type><time-modification><actual-notes>3</actual-notes></time-modification>")));

    [Theory]
    [InlineData("<duration>4", "<duration>-4", "line 3: duration must be a number from 0")]
    [InlineData("<duration>4", "<duration>99999", "line 3: a note lasts more than")]
    [InlineData("<duration>4</duration>", "", "line 3: a note has no duration")]
    [InlineData("<step>E", "<step>H", "line 3: a pitch needs a step")]
    [InlineData("<divisions>3", "<divisions>0", "line 4: divisions must be")]
    [InlineData("<octave>4", "<octave>-1", "line 2: a note sounds at Bb-2")]
    [InlineData("</backup>", "", "line 3: damaged XML")]
    [InlineData("</score-partwise>", "", "line 6: damaged XML")]
    [InlineData("</score-partwise>", "</score-partwise><score-partwise/>", "line 6: damaged XML")]
    public void DamageIsNamedWithItsLine(string good, string bad, string message) => Refused(message, Sample.Replace(good, bad));

    [Fact]
    public void NoEntityIsResolvedAndNoDtdRead()
    {
        var dtd = new Uri(Save("a.dtd", "not a DTD"));
        var step = new Uri(Save("step.txt", "E"));
        Assert.Equal(3, Read($"<!DOCTYPE score-partwise SYSTEM '{dtd}'>{Sample}").Notes.Count);
        foreach (string value in new[] { "'E'", $"SYSTEM '{step}'" })
            Refused("line 3: damaged XML", $"<!DOCTYPE a [<!ENTITY e {value}>]>{Sample.Replace("<step>E", "<step>&e;")}");
    }

    [Theory]
    [InlineData("<a>", 100, "elements are nested")]
    [InlineData("a", 2 << 20, "a tag or text is longer")]
    [InlineData("<part/>", 1001, "more than the limit of 1000 parts")]
    public void OversizedScoresAreRefused(string text, int times, string cause) =>
        Refused($"line 2: {cause}", Score(string.Concat(Enumerable.Repeat(text, times))));

    [Fact]
    public void AnArchiveIsHeldToItsLimitAndChecksum()
    {
        const int SizeInDirectory = 24;
        byte[] large = Zip(CompressionLevel.Fastest, ("a.xml", Sample));
        BinaryPrimitives.WriteInt32LittleEndian(large.AsSpan(large.AsSpan().IndexOf("PK\x01\x02"u8) + SizeInDirectory), 1 << 30);
        Assert.StartsWith("unpacks to more than", Assert.Throws<BadInputException>(() => ScoreFile.Parse(large)).Message);

        byte[] changed = Mxl(Sample);
        changed[changed.AsSpan().IndexOf("E</step>"u8)] = (byte)'F';
        Assert.StartsWith("is a damaged .mxl", Assert.Throws<BadInputException>(() => ScoreFile.Parse(changed)).Message);
    }

    [Fact]
    public void WorkbooksAndOtherXmlAreNoScores()
    {
        Assert.False(MusicXmlScore.Begins(Zip(CompressionLevel.Fastest, ("[Content_Types].xml", "<Types/>"))));
        Assert.False(MusicXmlScore.Begins("<svg/>"u8));
    }

    [Fact]
    public void MutatedValues() => Survives(random =>
        Read(Value().Replace(Sample, value => random.Next(25) == 0 ? Splinters[random.Next(Splinters.Length)] : value.Value)));

    [Fact]
    public void MutatedArchives() => Survives(random =>
    {
        byte[] bytes = Zip(CompressionLevel.Fastest, ("META-INF/container.xml", "<container/>"), ("a.xml", Sample));
        for (int edits = 1 + random.Next(3); edits > 0; edits--)
            bytes[random.Next(bytes.Length)] = (byte)(random.Next(2) == 0 ? 255 : random.Next(256));
        return ScoreFile.Parse(random.Next(10) == 0 ? bytes[..random.Next(bytes.Length)] : bytes);
    });

    [GeneratedRegex("(?<=>)[^<\n]+|(?<==')[^']+")]
    private static partial Regex Value();

    private static void Refused(string message, string score) =>
        Assert.StartsWith(message, Assert.Throws<BadInputException>(() => Read(score)).Message);

    private static void Survives(Func<Random, Piece> read)
    {
        var random = new Random(2002);
        int accepted = 0;
        for (int trial = 0; trial < Count; trial++)
        {
            try
            {
                var piece = read(random);
                accepted++;
                foreach (var note in piece.Notes)
                {
                    Assert.InRange(note.StartSeconds, 0, note.EndSeconds);
                    Assert.InRange(note.FrequencyHz, Limits.MinToneHz, Limits.MaxToneHz);
                    Assert.True(double.IsFinite(note.EndSeconds + piece.PlaceAt(note.StartSeconds)!.Value.Beat));
                }
            }
            catch (BadInputException error)
            {
                Assert.DoesNotContain('\n', error.Message);
            }
        }

        Assert.InRange(accepted, 1, Count - 1);
    }
}
