namespace AuditoryModel;

/// <summary>A scale of any number of notes that repeats at any period. Degree 0 is C.</summary>
public sealed class Tuning
{
    private readonly Interval[] steps;

    /// <summary>A tuning from its degrees above the tonic, as a Scala file lists them: the last is the period.</summary>
    public Tuning(string name, string description, IEnumerable<Interval> degrees)
    {
        (Name, Description, steps) = (name, description, [.. degrees.Take(Limits.MaxTuningNotes + 1)]);
        if (steps.Length > Limits.MaxTuningNotes)
            throw new BadInputException(Invariant($"a tuning may have at most {Limits.MaxTuningNotes} notes"));
    }

    /// <summary>Its name in the catalogue, or that of its file.</summary>
    public string Name { get; }

    /// <summary>One line about it, which may be empty.</summary>
    public string Description { get; }

    /// <summary>The number of notes in a period.</summary>
    public int Notes => steps.Length;

    /// <summary>Degrees 0 to <see cref="Notes"/>: from 1/1 to the period. They need not be in order.</summary>
    public IReadOnlyList<Interval> Degrees => field ??= [Interval.FromRatio(1, 1), .. steps];

    /// <summary>The interval at which the scale repeats.</summary>
    public double PeriodCents => Notes > 0 ? steps[^1].Cents : 0;

    /// <summary>
    /// For a tuning made by <see cref="FromKeys"/>, the frequencies of the 128 MIDI keys; otherwise null.
    /// </summary>
    public IReadOnlyList<double?>? KeysHz { get; private init; }

    /// <summary>
    /// A tuning from the frequencies of the 128 MIDI keys, with null for a key that is not retuned. Its degrees run from
    /// key 60 to the period at which the keys repeat. If they never do, they run to the key nearest the octave, with a warning.
    /// </summary>
    /// <exception cref="BadInputException">There are not 128, or they hold no scale.</exception>
    public static Tuning FromKeys(string name, string description, IReadOnlyList<double?> keysHz)
    {
        if (keysHz.Count != 128 || keysHz.Any(hz => hz is { } given && !(given > 0 && double.IsNormal(given))))
            throw new BadInputException("a tuning of keys needs 128 frequencies, each finite and above 0 Hz");
        var (degrees, repeats) = KeyScale.Find(keysHz);
        if (!repeats)
            Warnings.Give($"{name}: its keys do not repeat; each keeps its pitch, but the scale is only the octave from key 60");
        return new(name, description, degrees) { KeysHz = [.. keysHz] };
    }

    /// <summary>The pitch of any degree, in whichever period, above degree 0.</summary>
    public double CentsAt(long degree)
    {
        if (Notes == 0)
            return 0;
        long periods = (long)Math.Floor((double)degree / Notes), within = degree - periods * Notes;
        return periods * PeriodCents + (within == 0 ? 0 : steps[within - 1].Cents);
    }

    /// <summary>The tuning's name.</summary>
    public override string ToString() => Name;
}
