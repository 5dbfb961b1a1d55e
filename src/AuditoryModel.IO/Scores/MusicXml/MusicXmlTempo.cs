using System.Globalization;

namespace AuditoryModel.IO;

/// <summary>A tempo, and how many divisions after the place of its element it starts.</summary>
internal readonly record struct MusicXmlTempo(double QuartersPerMinute, double Offset)
{
    private const double Slowest = 0.01;
    private const double Fastest = 100_000;

    /// <summary>A tempo of 0 asks the player to choose one.</summary>
    public static MusicXmlTempo? OfSound(XmlCursor xml, double offset = 0)
    {
        double? tempo = xml.NumberAttribute("tempo", 0, Fastest);
        foreach (string _ in xml.Children("offset"))
            offset = ReadOffset(xml);
        return tempo >= Slowest ? new(tempo.Value, offset) : null;
    }

    /// <summary>The tempo for playback, or else the printed metronome mark.</summary>
    public static MusicXmlTempo? OfDirection(XmlCursor xml)
    {
        MusicXmlTempo? played = null;
        double? printed = null;
        double offset = 0;
        foreach (string child in xml.Children())
        {
            switch (child)
            {
                case "sound": played = OfSound(xml, offset); break;
                case "offset" when xml.Attribute("sound") == "yes": offset = ReadOffset(xml); break;
                case "direction-type":
                    foreach (string _ in xml.Children("metronome"))
                        printed = ReadMetronome(xml);
                    break;
            }
        }

        return played ?? (printed is >= Slowest and <= Fastest ? new(printed.Value, offset) : null);
    }

    private static double ReadOffset(XmlCursor xml) => xml.Number(-MusicXmlNote.MaxDivisions, MusicXmlNote.MaxDivisions);

    private static double? ReadMetronome(XmlCursor xml)
    {
        string unit = "";
        int dots = 0;
        double? perMinute = null;
        foreach (string child in xml.Children())
        {
            switch (child)
            {
                case "beat-unit": unit = xml.Text(); break;
                case "beat-unit-dot": dots++; break;
                case "per-minute": perMinute = FirstNumber(xml.Text()); break;
            }
        }

        return MusicXmlNote.Quarters(unit, dots) * perMinute;
    }

    /// <summary>The mark is free text, such as "c. 60-66".</summary>
    private static double? FirstNumber(string text)
    {
        var digits = text.SkipWhile(letter => !char.IsAsciiDigit(letter))
            .TakeWhile(letter => letter is '.' or (>= '0' and <= '9'));
        return double.TryParse(string.Concat(digits), CultureInfo.InvariantCulture, out double number) ? number : null;
    }
}
