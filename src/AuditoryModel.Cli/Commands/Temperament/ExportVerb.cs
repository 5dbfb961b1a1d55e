using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

internal sealed class ExportVerb()
    : Verb("export", "Writes a tuning as a Scala file", "auditory temperament export vallotti -o vallotti.scl")
{
    private readonly TuningArgument name = new();
    private readonly OutputOption output = new("FILE.scl|kbm", "The scale, or a keyboard map with one degree per key");
    private readonly PitchOptions pitch = new();

    protected override IEnumerable<Symbol> Symbols => [name, output, .. pitch.Symbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        string path = output.Read(parsed, [".scl", ".kbm"], name.Given(parsed), pitch.MapFile(parsed) ?? "");
        var tuning = name.Read(parsed);
        if (path.EndsWith(".scl", StringComparison.OrdinalIgnoreCase))
        {
            terminal.Unused(parsed, "on a .scl file, which holds no pitch; export a .kbm beside it", pitch.Symbols);
            ScalaFile.Write(path, tuning);
        }
        else
        {
            KeyboardMapFile.Write(
                path, pitch.Map(parsed)
                    ?? new KeyboardMap { ReferenceHz = pitch.A4Hz(parsed), DegreesPerPattern = tuning.Notes });
        }
    }
}
