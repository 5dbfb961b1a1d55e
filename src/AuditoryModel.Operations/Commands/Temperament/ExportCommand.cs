using AuditoryModel.IO;

namespace AuditoryModel.Operations;

internal sealed class ExportCommand()
    : Operation("Writes a tuning as a Scala file", "auditory temperament export vallotti -o vallotti.scl")
{
    private readonly TuningArgument name = new();
    private readonly OutputOption output = new("FILE.scl|kbm", "The scale, or a keyboard map with one degree per key");
    private readonly PitchOptions pitch = new();

    protected override Option[] Declared => [name, output, .. pitch.All];

    protected override void Run(Call call)
    {
        string path = output.Read([".scl", ".kbm"], name.Value, pitch.MapFile() ?? "");
        var tuning = name.Read();
        if (path.EndsWith(".scl", StringComparison.OrdinalIgnoreCase))
        {
            call.Unused("on a .scl file, which holds no pitch; export a .kbm beside it", pitch.All);
            ScalaFile.Write(path, tuning);
        }
        else
        {
            KeyboardMapFile.Write(
                path, pitch.Map()
                    ?? new KeyboardMap { ReferenceHz = pitch.A4Hz(), DegreesPerPattern = tuning.Notes });
        }
    }
}
