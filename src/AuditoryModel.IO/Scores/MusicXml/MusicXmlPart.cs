using System.Globalization;

namespace AuditoryModel.IO;

/// <summary>Reads the measures of one part, following its position back and forth through the voices.</summary>
internal sealed class MusicXmlPart(XmlCursor xml)
{
    private const double MaxQuarters = 10_000;

    /// <summary>In quarters. Programs round a tuplet to whole divisions; a larger difference is meant.</summary>
    private const double MaxTupletRounding = 1 / 32.0;

    private readonly MusicXmlAttributes attributes = new();
    private MusicXmlMeasure measure = new();
    private double position;
    private double chordStart;

    /// <summary>The position by the rounded durations, in which a backup is given.</summary>
    private double counted;
    private Dictionary<long, double> positionsByCounted = [];

    public List<MusicXmlMeasure> Measures { get; } = [];

    /// <summary>Reads the children of the element at the cursor.</summary>
    public void ReadMeasure(string? label)
    {
        StartMeasure(label);
        foreach (string child in xml.Children())
        {
            switch (child)
            {
                case "note": Add(new MusicXmlNote(xml)); break;
                case "backup": Move(-ReadDuration()); break;
                case "forward": Move(ReadDuration()); break;
                case "direction": Add(MusicXmlTempo.OfDirection(xml)); break;
                case "sound": Add(MusicXmlTempo.OfSound(xml)); break;
                case "attributes":
                    attributes.Read(xml);
                    if (position == 0)
                        measure.Metre = attributes.Metre;
                    break;
            }
        }
    }

    /// <summary>Fills in the measures that a timewise score leaves this part out of.</summary>
    public void RestUntil(int index)
    {
        while (Measures.Count < index)
            StartMeasure(null);
    }

    private void StartMeasure(string? label)
    {
        Job.ThrowIfCancelled();
        xml.Keep();
        string digits = string.Concat((label ?? "").TakeWhile(char.IsAsciiDigit));
        int? number = int.TryParse(digits, CultureInfo.InvariantCulture, out int parsed) ? parsed : null;
        measure = new() { Number = number, Metre = attributes.Metre };
        Measures.Add(measure);
        position = 0;
        chordStart = 0;
        counted = 0;
        positionsByCounted = [];
    }

    private double ReadDuration()
    {
        double? divisions = null;
        foreach (string _ in xml.Children("duration"))
            divisions = xml.Number(0, MusicXmlNote.MaxDivisions);
        return Quarters(divisions);
    }

    private double Quarters(double? divisions) => (divisions / attributes.DivisionsPerQuarter) switch
    {
        null => throw xml.Refusal($"a {xml.Name} has no duration"),
        > MaxQuarters => throw xml.Refusal(Invariant($"a {xml.Name} lasts more than {MaxQuarters} quarter notes")),
        double quarters => quarters,
    };

    private void Move(double quarters)
    {
        counted = Math.Max(0, counted + quarters);
        long tick = MusicXmlLayout.Tick(counted);
        position = tick == 0 ? 0 : positionsByCounted.GetValueOrDefault(tick, counted);
        measure.Length = quarters > 0 ? Math.Max(measure.Length, position) : measure.Length;
    }

    private void Add(MusicXmlTempo? tempo)
    {
        if (tempo is not var (quartersPerMinute, offset))
            return;
        xml.Keep();
        measure.Tempos.Add((position + offset / attributes.DivisionsPerQuarter, quartersPerMinute));
    }

    private void Add(MusicXmlNote note)
    {
        if (note.IsGrace)
            return;
        double duration = Quarters(note.Duration);
        double rounding = Math.Min(1 / attributes.DivisionsPerQuarter, MaxTupletRounding);
        double length = note.TupletQuarters is { } exact && Math.Abs(exact - duration) <= rounding ? exact : duration;
        if (!note.IsInChord)
        {
            chordStart = position;
            position += length;
            counted += duration;
            if (position != counted)
                positionsByCounted[MusicXmlLayout.Tick(counted)] = position;
        }

        bool isCutToMetre = note.IsMeasureRest && measure.Metre is not null;
        measure.Length = Math.Max(measure.Length, isCutToMetre ? Math.Min(position, measure.FullLength) : position);
        foreach (var (pitch, cents) in attributes.Sounding(note))
        {
            double hz = pitch.EqualTemperedHz * Cents.ToRatio(cents);
            if (hz < Limits.MinToneHz || hz > Limits.MaxToneHz)
                throw xml.Refusal($"a note sounds at {pitch}, beyond the range of hearing");
            xml.Keep();
            if (length > 0)
                measure.Notes.Add(new(chordStart, chordStart + length, pitch, cents, note.StartsTie, note.StopsTie));
        }
    }
}
