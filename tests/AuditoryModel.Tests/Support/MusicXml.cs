using System.IO.Compression;
using System.Text;

namespace AuditoryModel.Tests;

/// <summary>Writes small MusicXML scores.</summary>
internal static class MusicXml
{
    /// <summary>The start of a part. At 60 quarters a minute, seconds are quarters.</summary>
    public static string Start(string beats = "4", int unit = 4, int divisions = 1) => Invariant(
        $"<attributes><divisions>{divisions}</divisions><time><beats>{beats}</beats><beat-type>{unit}</beat-type></time>")
        + "</attributes><sound tempo='60'/>";

    public static string Tone(string name, int duration, string more = "", double? alter = null)
    {
        Assert.True(Note.TryParse(name, out var note));
        return Invariant($"<note><pitch><step>{note.Letter}</step><alter>{alter ?? note.Sharps}</alter>")
            + Invariant($"<octave>{note.Octave}</octave></pitch><duration>{duration}</duration>{more}</note>");
    }

    public static string Rest(int duration) => Invariant($"<note><rest/><duration>{duration}</duration></note>");

    public static string Move(string way, int duration) => Invariant($"<{way}><duration>{duration}</duration></{way}>");

    public static string Part(params string[] measures) => "<part id='P'>"
        + string.Concat(measures.Select((measure, index) => Invariant($"<measure number='{index + 1}'>{measure}</measure>\n")))
        + "</part>";

    public static string Score(params string[] parts) => $"<score-partwise>\n{string.Concat(parts)}</score-partwise>";

    public static Piece Read(string score) => ScoreFile.Parse(Encoding.UTF8.GetBytes(score));

    public static byte[] Zip(CompressionLevel level, params (string Name, string Text)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                var entry = archive.CreateEntry(name, level);
                entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var stream = entry.Open();
                stream.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    public static byte[] Mxl(string score) => Zip(
        CompressionLevel.NoCompression,
        ("cover.xml", "<cover/>"),
        ("META-INF/container.xml", "<container><rootfiles><rootfile full-path='a/b.xml'/></rootfiles></container>"),
        ("a/b.xml", score));
}
