namespace AuditoryModel.Operations;

/// <summary>The fixed tone and the range of a sweep.</summary>
internal sealed class SweepOptions
{
    private readonly TextOption tone = new("base", "HZ", "The fixed tone, in Hz or as a note");
    private readonly NumberOption from = new("from", "CENTS", "The first interval", 0);
    private readonly NumberOption to = new("to", "CENTS", "The last interval", 1200);
    private readonly NumberOption step = new("step", "CENTS", "The step", 5);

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
        var sweep = On(tone.Given ?? "440", notes, level);
        return sweep with
        {
            FromCents = from.Value,
            ToCents = to.Value,
            StepCents = step.Value,
        };
    }
}
