using AuditoryModel.IO;

namespace AuditoryModel.Operations;

internal sealed class ExportCommand()
    : Operation("Writes a tuning for Scala or a synthesiser", "auditory temperament export vallotti -o vallotti.scl")
{
    private readonly TuningArgument name = new();
    private readonly OutputOption output = new(
        "FILE.scl|kbm|tun|syx", "A Scala scale or keyboard map, an AnaMark tuning, or a MIDI Tuning Standard bulk dump");
    private readonly PitchOptions pitch = new();

    protected override Option[] Declared => [name, output, .. pitch.All];

    protected override void Run(Call call)
    {
        string path = output.Read([".scl", ".kbm", ".tun", ".syx"], name.Value, pitch.MapFile() ?? "");
        var tuning = name.Read();
        switch (Path.GetExtension(path).ToLowerInvariant())
        {
            case ".scl":
                call.Unused("on a .scl file, which holds no pitch; export a .kbm beside it", pitch.All);
                ScalaFile.Write(path, tuning);
                break;
            case ".kbm":
                KeyboardMapFile.Write(
                    path, pitch.Map() ?? new KeyboardMap { ReferenceHz = pitch.A4Hz(tuning), DegreesPerPattern = tuning.Notes });
                break;
            case ".tun":
                TuningFile.WriteTun(path, pitch.ForKeys(tuning));
                break;
            default:
                TuningFile.WriteSyx(path, pitch.ForKeys(tuning));
                break;
        }
    }
}
