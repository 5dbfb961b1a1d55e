using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

/// <summary>How written notes sound: their timbre and their tuning.</summary>
internal sealed class NoteOptions(string defaultTimbre = "saw")
{
    private readonly Option<string?> timbre = new("--timbre")
    {
        Description = "sine, saw, harmonics:N[,rolloff=DB|ratio=R][,octave=R][,from=N], piano, string[:speed=M/S], am:HZ, comb-noise, "
            + $"a CSV of ratio,amplitude, or a recorded note (default {defaultTimbre})",
        HelpName = "TIMBRE",
    };

    private readonly NumberOption a4 = new("--a4", "HZ", "The pitch of A4 (default 440)");

    public Symbol[] Symbols => [timbre, a4];

    /// <summary>What may be the paths of files that are read.</summary>
    public string[] Files(ParseResult parsed) => [parsed.GetValue(timbre) ?? ""];

    public double A4Hz(ParseResult parsed) => parsed.GetValue(a4) switch
    {
        null => 440,
        >= 100 and <= 2000 and var hz => hz,
        _ => throw new BadInputException("--a4 must be from 100 to 2000 Hz"),
    };

    public SoundTableOptions Read(ParseResult parsed)
    {
        double scale = A4Hz(parsed) / 440;
        return new() { Timbre = TimbreFile.Resolve(parsed.GetValue(timbre) ?? defaultTimbre), Tuning = note => note.EqualTemperedHz * scale };
    }

    public string Describe(ParseResult parsed) =>
        Invariant($"Notes have the {parsed.GetValue(timbre) ?? defaultTimbre} timbre (--timbre), in equal temperament with A4 at {A4Hz(parsed)} Hz.");
}
