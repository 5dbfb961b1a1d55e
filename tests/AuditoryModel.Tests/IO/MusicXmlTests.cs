using System.Text;
using static AuditoryModel.Tests.MusicXml;

namespace AuditoryModel.Tests;

/// <summary>The expected notes are worked out from the MusicXML 4.0 reference.</summary>
public class MusicXmlTests
{
    private const string TieStart = "<tie type='start'/>";
    private const string TieStop = "<tie type='stop'/>";

    [Fact]
    public void VoicesAndChordsShareAMeasure() => Sounds(
        "C3 0-1, C5 0-2, E5 0-2, D5 2-4, G3 3-4, F4 4-8",
        Part(
            Start() + Tone("C5", 2) + Tone("E5", 2, "<chord/>") + Tone("D5", 2)
            + Move("backup", 4) + Tone("C3", 1) + Move("forward", 2) + Tone("G3", 1),
            Move("backup", 9) + Tone("F4", 4)));

    [Fact]
    public void TiesJoinAcrossBarlinesVoicesAndSpellings() => Sounds(
        "F#4 0-10, F#4 10-12",
        Part(
            Start() + Tone("F#4", 4, TieStart),
            Rest(2) + Tone("F#4", 2, "<notations><tied type='start'/></notations>")
            + Move("backup", 4) + Tone("Gb4", 2, TieStop + TieStart),
            Tone("F#4", 2) + Tone("F#4", 2)));

    [Fact]
    public void ATieDoesNotCrossARest() =>
        Sounds("C4 0-1, C4 2-3", Part(Start() + Tone("C4", 1, TieStart) + Rest(1) + Tone("C4", 1, TieStop)));

    [Theory]
    [InlineData("<diatonic>-1</diatonic><chromatic>-2</chromatic>", "Eb4 0-1")]
    [InlineData("<diatonic>-2</diatonic><chromatic>-3</chromatic><octave-change>-1</octave-change>", "D3 0-1")]
    [InlineData("<diatonic>-8</diatonic><chromatic>-14</chromatic>", "Eb3 0-1")]
    [InlineData("<chromatic>-7</chromatic>", "Bb3 0-1")]
    [InlineData("<chromatic>0</chromatic><double/>", "F3 0-1, F4 0-1")]
    public void TransposingInstrumentsSound(string interval, string expected) =>
        Sounds(expected, Part(Start() + $"<attributes><transpose>{interval}</transpose></attributes>" + Tone("F4", 1)));

    [Fact]
    public void ATranspositionMayHoldForOneStaff() => Sounds(
        "C4 0-1, D4 1-2",
        Part(Start() + "<attributes><transpose number='2'><chromatic>2</chromatic></transpose></attributes>"
            + Tone("C4", 1) + Tone("C4", 1, "<staff>2</staff>")));

    [Theory]
    [InlineData(0.5, 69.5)]
    [InlineData(-1.5, 67.5)]
    [InlineData(-0.14, 68.86)]
    public void MicrotonesKeepTheirCents(double alter, double midi) =>
        Assert.Equal(midi, Read(Score(Part(Tone("A4", 1, alter: alter)))).Notes[0].Midi, 1e-9);

    [Fact]
    public void GraceNotesCuesSymbolsAndDrumsAreSilent() => Sounds(
        "G4 3-4",
        Part(Start() + "<harmony><root><root-step>C</root-step></root><kind>major</kind></harmony>"
            + Tone("D4", 1, "<grace/>") + Tone("E4", 2, "<cue/>")
            + "<note><unpitched/><duration>1</duration></note>" + Tone("G4", 1)),
        Part(Start() + "<attributes><clef><sign>percussion</sign></clef></attributes>" + Tone("C5", 4)));

    [Fact]
    public void RoundedTupletsAreMadeExact()
    {
        const string Triplet = "<type>eighth</type><time-modification><actual-notes>3</actual-notes>"
            + "<normal-notes>2</normal-notes></time-modification>";
        Sounds(
            "C4 0-0.3333, D4 0.3333-0.6667, E4 0.6667-1, C3 1-2, F4 1-2",
            Part(Start(divisions: 256) + Tone("C4", 85, Triplet) + Tone("D4", 85, Triplet) + Tone("E4", 85, Triplet)
                + Tone("F4", 256) + Move("backup", 256) + Tone("C3", 256)));
    }

    [Theory]
    [InlineData("<sound tempo='120'/>", "1.5")]
    [InlineData("<sound tempo='0'/>", "2")]
    [InlineData("<sound tempo='30'><offset>-1</offset></sound>", "4")]
    [InlineData("<direction>MARK</direction>", "1.6667")]
    [InlineData("<direction>MARK<sound tempo='30'/></direction>", "3")]
    public void ATempoHoldsForAllParts(string tempo, string end)
    {
        const string Mark = "<direction-type><metronome><beat-unit>quarter</beat-unit><beat-unit-dot/>"
            + "<per-minute>c. 60-66</per-minute></metronome></direction-type>";
        Sounds($"C4 0-{end}", Part(Start() + Tone("C4", 2)), Part(Rest(1) + tempo.Replace("MARK", Mark) + Rest(1)));
    }

    [Fact]
    public void PickupsAndSplitMeasuresCountBackFromTheirEnds()
    {
        string part = Part(Start("6", 8, 2) + Tone("C4", 1), Tone("D4", 3), Tone("E4", 3), Tone("F4", 5));
        string numbered = part.Replace("'1'", "'0'").Replace("'2'", "'1'").Replace("'3'", "'X1'").Replace("'4'", "'2a'");
        var piece = Read(Score(numbered, Part(Start("6", 8, 2) + Rest(6))));
        ScorePlace?[] expected = [new(0, 2.666667), new(1, 1), new(1, 2), new(2, 1)];
        Assert.Equal(expected, piece.Notes.Select(note => piece.PlaceAt(note.StartSeconds)));
    }

    [Fact]
    public void MissingAndSpareRestsDoNotPartTheParts() => Sounds(
        "C3 0-5, C4 0-1, C3 5-10, D4 10-15",
        Part(Start("3+2") + Tone("C4", 1), Rest(5) + Rest(5), Tone("D4", 5)),
        Part(Start("3+2") + Tone("C3", 5), Tone("C3", 5), ""));

    [Fact]
    public void PartsInDifferentMetresKeepTheirOwnBarlines() => Sounds(
        "C3 0-4, C4 0-2, D4 2-4",
        Part(Start("2") + Tone("C4", 2), Tone("D4", 2)),
        Part(Start() + Tone("C3", 4)));

    [Fact]
    public void TimewiseScoresMayLeaveAPartOut() => Assert.Equal(
        "C4 0-4, E4 4-8, G4 4-8",
        Describe(Read($"<score-timewise><measure number='1'><part id='A'>{Start()}{Tone("C4", 4)}</part></measure>"
            + $"<measure number='2'><part id='B'>{Tone("G4", 4)}</part><part id='A'>{Tone("E4", 4)}</part></measure>"
            + "</score-timewise>")));

    [Theory]
    [InlineData("utf-8", "UTF-16", true)]
    [InlineData("utf-16", "UTF-16", true)]
    [InlineData("utf-16", "UTF-8", false)]
    [InlineData("utf-16BE", "UTF-16", false)]
    [InlineData("utf-32", "UTF-32", true)]
    [InlineData("latin1", "windows-1252", false)]
    public void TheBytesDecideTheEncoding(string actual, string declared, bool isMarked)
    {
        var encoding = Encoding.GetEncoding(actual);
        string text = $"\n<?xml version='1.0' encoding='{declared}'?>" + Score("<work>Fauré</work>", Part(Tone("C4", 2)));
        byte[] mark = isMarked ? encoding.GetPreamble() : [];
        Assert.Equal("C4 0-1", Describe(ScoreFile.Parse([.. mark, .. encoding.GetBytes(text)])));
    }

    [Fact]
    public void AnArchiveNamesItsScore() => Assert.Equal("C4 0-1", Describe(ScoreFile.Parse(Mxl(Score(Part(Tone("C4", 2)))))));

    private static void Sounds(string expected, params string[] parts) => Assert.Equal(expected, Describe(Read(Score(parts))));

    private static string Describe(Piece piece) => string.Join(
        ", ", piece.Notes.Select(note => Invariant($"{note.Written} {note.StartSeconds:0.####}-{note.EndSeconds:0.####}")));
}
