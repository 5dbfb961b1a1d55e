namespace AuditoryModel.IO;

/// <summary>A note element as it is written, which may also be a rest.</summary>
internal sealed class MusicXmlNote
{
    public const double MaxDivisions = int.MaxValue;
    public const int MaxStaves = 100;

    /// <summary>Each is twice as long as the one before.</summary>
    private static readonly string[] Types =
    [
        "1024th", "512th", "256th", "128th", "64th", "32nd", "16th", "eighth", "quarter", "half", "whole", "breve", "long",
        "maxima",
    ];

    private string type = "";
    private int dots;
    private double? tupletRatio;

    public MusicXmlNote(XmlCursor xml)
    {
        foreach (string child in xml.Children())
            Read(xml, child);
    }

    /// <summary>Null for a rest and for an unpitched note.</summary>
    public Note? Pitch { get; private set; }

    public double Cents { get; private set; }

    /// <summary>In divisions.</summary>
    public double? Duration { get; private set; }

    public int Staff { get; private set; } = 1;

    /// <summary>Whether it starts with the note before it.</summary>
    public bool IsInChord { get; private set; }

    public bool IsGrace { get; private set; }

    public bool IsCue { get; private set; }

    public bool IsMeasureRest { get; private set; }

    public bool StartsTie { get; private set; }

    public bool StopsTie { get; private set; }

    /// <summary>Its length by its notation, if it is in a tuplet.</summary>
    public double? TupletQuarters => Quarters(type, dots) * tupletRatio;

    /// <summary>The length of a note value such as a dotted <c>eighth</c>; null if there is no such value.</summary>
    public static double? Quarters(string type, int dots) => Array.IndexOf(Types, type) is >= 0 and int index
        ? Math.ScaleB(2 - Math.ScaleB(1, -dots), index - Array.IndexOf(Types, "quarter"))
        : null;

    private void Read(XmlCursor xml, string child)
    {
        switch (child)
        {
            case "pitch": ReadPitch(xml); break;
            case "duration": Duration = xml.Number(0, MaxDivisions); break;
            case "staff": Staff = xml.Integer(0, MaxStaves); break;
            case "chord": IsInChord = true; break;
            case "grace": IsGrace = true; break;
            case "cue": IsCue = true; break;
            case "rest": IsMeasureRest = xml.Attribute("measure") == "yes"; break;
            case "type": type = xml.Text(); break;
            case "dot": dots++; break;
            case "time-modification": ReadTuplet(xml); break;
            case "tie": ReadTie(xml); break;
            case "notations":
                foreach (string _ in xml.Children("tied"))
                    ReadTie(xml);
                break;
        }
    }

    private void ReadTie(XmlCursor xml)
    {
        string? end = xml.Attribute("type");
        StartsTie |= end == "start";
        StopsTie |= end == "stop";
    }

    private void ReadPitch(XmlCursor xml)
    {
        string? step = null;
        int? octave = null;
        double alter = 0;
        foreach (string child in xml.Children())
        {
            switch (child)
            {
                case "step": step = xml.Text().ToUpperInvariant(); break;
                case "alter": alter = xml.Number(-12, 12); break;
                case "octave": octave = xml.Integer(-1, 9); break;
            }
        }

        if (step is not [>= 'A' and <= 'G'] || octave is null)
            throw xml.Refusal("a pitch needs a step from A to G and an octave");
        Pitch = new(step[0], (int)alter, octave.Value);
        Cents = 100 * (alter % 1);
    }

    private void ReadTuplet(XmlCursor xml)
    {
        double actual = 1;
        double normal = 1;
        foreach (string child in xml.Children())
        {
            if (child == "actual-notes")
                actual = xml.Number(0, MaxDivisions);
            else if (child == "normal-notes")
                normal = xml.Number(0, MaxDivisions);
        }

        tupletRatio = normal / actual;
    }
}
