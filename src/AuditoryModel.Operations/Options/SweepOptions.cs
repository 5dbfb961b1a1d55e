namespace AuditoryModel.Operations;

/// <summary>The fixed tone and the range of a sweep.</summary>
internal sealed class SweepOptions
{
    private static readonly Sweep Standard = new(440);
    private readonly TextOption tone = new("base", "HZ", "The fixed tone, in Hz or as a note");
    private readonly NumberOption from = new("from", "CENTS", "The first interval", Standard.FromCents);
    private readonly NumberOption to = new("to", "CENTS", "The last interval", Standard.ToCents);
    private readonly NumberOption step = new("step", "CENTS", "The step", Standard.StepCents);

    public Option[] All => [tone, from, to, step];

    public bool IsGiven => tone.IsGiven;

    /// <summary>The usual sweep from the tone that <c>--base</c> names.</summary>
    public static Sweep On(string tone, NoteOptions notes, LevelOptions level)
    {
        var options = notes.Read();
        if (BadInputException.About("--base", () => notes.Chord(tone)).FrequenciesHz is not [var hz])
            throw new BadInputException("--base takes one tone, such as 440 or C4");
        return new(hz) { Timbre = options.Timbre, Level = level.Read() };
    }

    public Sweep Read(NoteOptions notes, LevelOptions level)
    {
        return On(tone.Given ?? Invariant($"{Standard.BaseHz}"), notes, level) with
        {
            FromCents = from.Value,
            ToCents = to.Value,
            StepCents = step.Value,
        };
    }
}
