namespace AuditoryModel.IO;

/// <summary>What holds in a part until it is changed: its unit of time, metre, transpositions and percussion clefs.</summary>
internal sealed class MusicXmlAttributes
{
    private const int EveryStaff = 0;
    private const int MaxBeats = 1024;

    private readonly Dictionary<int, Transposition> transpositions = [];
    private readonly Dictionary<int, string> clefs = [];

    public double DivisionsPerQuarter { get; private set; } = 1;

    public (int Numerator, int Denominator)? Metre { get; private set; }

    public void Read(XmlCursor xml)
    {
        foreach (string child in xml.Children())
        {
            switch (child)
            {
                case "divisions": DivisionsPerQuarter = xml.Number(0.001, MusicXmlNote.MaxDivisions); break;
                case "time": Metre = ReadMetre(xml); break;
                case "transpose": ReadTransposition(xml); break;
                case "clef":
                    int staff = Staff(xml) ?? 1;
                    foreach (string _ in xml.Children("sign"))
                        clefs[staff] = xml.Text();
                    break;
            }
        }
    }

    /// <summary>What sounds for a note: nothing for a rest, a cue or a drum, and two notes if the part is doubled.</summary>
    public IEnumerable<(Note Note, double Cents)> Sounding(MusicXmlNote note)
    {
        if (note.Pitch is not { } written || note.IsCue || clefs.GetValueOrDefault(note.Staff) == "percussion")
            yield break;
        if (!transpositions.TryGetValue(note.Staff, out var by))
            by = transpositions.GetValueOrDefault(EveryStaff);
        var sounding = written.Above(by.Fifths, by.Semitones);
        yield return (sounding, note.Cents + by.Cents);
        if (by.DoublingOctaves != 0)
            yield return (sounding with { Octave = sounding.Octave + by.DoublingOctaves }, note.Cents + by.Cents);
    }

    private static int? Staff(XmlCursor xml) => (int?)xml.NumberAttribute("number", 0, MusicXmlNote.MaxStaves);

    /// <summary>Sums such as 3+2/8 and 2/4 + 3/8 are counted in their shortest unit.</summary>
    private static (int, int)? ReadMetre(XmlCursor xml)
    {
        double beats = 0;
        double wholes = 0;
        int denominator = 0;
        foreach (string child in xml.Children())
        {
            if (child == "beats")
            {
                string[] terms = xml.Text().Split('+', 64, StringSplitOptions.RemoveEmptyEntries);
                beats = terms.Sum(term => xml.Parse(term, child, 0, MaxBeats));
            }
            else if (child == "beat-type")
            {
                int unit = xml.Integer(1, MaxBeats);
                wholes += beats / unit;
                denominator = Math.Max(denominator, unit);
            }
        }

        int numerator = (int)Math.Round(wholes * denominator);
        return numerator > 0 ? (numerator, denominator) : null;
    }

    private void ReadTransposition(XmlCursor xml)
    {
        int staff = Staff(xml) ?? EveryStaff;
        int? steps = null;
        double chromatic = 0;
        int octaves = 0;
        int doubling = 0;
        foreach (string child in xml.Children())
        {
            switch (child)
            {
                case "diatonic": steps = xml.Integer(-70, 70); break;
                case "chromatic": chromatic = xml.Number(-120, 120); break;
                case "octave-change": octaves = xml.Integer(-10, 10); break;
                case "double": doubling = xml.Attribute("above") == "yes" ? 1 : -1; break;
            }
        }

        // The steps only spell the interval. Where they are missing or do not fit it, the plainest spelling serves.
        int semitones = (int)chromatic;
        double plainSteps = semitones * 7 / 12.0;
        if (steps is null || Math.Abs(steps.Value - plainSteps) > 1)
            steps = (int)Math.Round(plainSteps);
        if (staff == EveryStaff)
            transpositions.Clear();
        transpositions[staff] = new(7 * semitones - 12 * steps.Value, semitones + 12 * octaves, 100 * (chromatic % 1), doubling);
    }

    private readonly record struct Transposition(int Fifths, int Semitones, double Cents, int DoublingOctaves);
}
