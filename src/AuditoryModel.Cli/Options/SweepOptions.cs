using System.CommandLine;

namespace AuditoryModel.Cli;

/// <summary>The fixed tone and the range of a sweep.</summary>
internal sealed class SweepOptions
{
    private readonly Option<string?> tone = new("--base") { Description = "The fixed tone, in Hz or as a note", HelpName = "HZ" };
    private readonly NumberOption from = new("--from", "CENTS", "The first interval (default 0)");
    private readonly NumberOption to = new("--to", "CENTS", "The last interval (default 1200)");
    private readonly NumberOption step = new("--step", "CENTS", "The step (default 5)");

    public Symbol[] Symbols => [tone, from, to, step];

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(tone) is not null;

    /// <summary>The usual sweep from the tone that <c>--base</c> names.</summary>
    public static Sweep On(string tone, ParseResult parsed, NoteOptions notes, LevelOptions level)
    {
        var options = notes.Read(parsed);
        if (BadInputException.About("--base", () => notes.Chord(parsed, tone)).FrequenciesHz is not [var hz])
            throw new BadInputException("--base takes one tone, such as 440 or C4");
        return new(hz) { Timbre = options.Timbre, Level = level.Read(parsed) };
    }

    public Sweep Read(ParseResult parsed, NoteOptions notes, LevelOptions level)
    {
        var sweep = On(parsed.GetValue(tone) ?? "440", parsed, notes, level);
        return sweep with
        {
            FromCents = parsed.GetValue(from) ?? sweep.FromCents,
            ToCents = parsed.GetValue(to) ?? sweep.ToCents,
            StepCents = parsed.GetValue(step) ?? sweep.StepCents,
        };
    }
}
