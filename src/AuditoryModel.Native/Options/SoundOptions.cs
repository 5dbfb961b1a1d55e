using AuditoryModel.IO;

namespace AuditoryModel.Native;

/// <summary>The one sound of a call: samples, a file or a chord.</summary>
internal static class SoundOptions
{
    public static readonly string[] Names =
        ["sound", "file", "chord", "duration", "start", "end", "channel", .. NoteOptions.Names, .. LevelOptions.Names];

    /// <summary>Does some work on the sound. A fault in either is put down to its name.</summary>
    public static T Use<T>(Request request, Func<Sound, T> work)
    {
        var level = LevelOptions.Read(request);
        var (name, open) = (request.Samples, request.Text("file"), request.Text("chord"), request.Text("sound")) switch
        {
            ({ } samples, null, null, null) => OfSamples(request, samples),
            (null, { } path, null, null) => OfFile(request, path),
            (null, null, { } text, null) => OfChord(request, text),
            (null, null, null, { } either) => IsFile(either) ? OfFile(request, either) : OfChord(request, either),
            _ => throw new BadInputException("give one sound: samples, a file or a chord"),
        };
        return BadInputException.About(name, () => work(open().At(level)));
    }

    /// <summary>In a chord, a full stop is a decimal point, and so a digit follows it.</summary>
    private static bool IsFile(string text) =>
        File.Exists(text)
        || (Path.GetExtension(text) is [_, var first, _, ..] ending && char.IsLetter(first) && !ending.Contains(' '));

    private static (string, Func<Sound>) OfSamples(Request request, SampleBuffer samples)
    {
        var part = Part(request);
        return ("the array", () => samples.Read(part));
    }

    private static (string, Func<Sound>) OfFile(Request request, string path)
    {
        var part = Part(request) with { OnWarning = warning => Warnings.Give($"{path}: {warning}") };
        return (path, () => AudioFile.Read(path, part));
    }

    private static (string, Func<Sound>) OfChord(Request request, string text)
    {
        var chord = NoteOptions.Parse(request, text);
        var timbre = NoteOptions.Timbre(request);
        double seconds = request.Number("duration") ?? 1;
        return (text, () => Sound.Of(chord, timbre, seconds));
    }

    private static AudioReadOptions Part(Request request) => new()
    {
        StartSeconds = request.Number("start") ?? 0,
        EndSeconds = request.Number("end"),
        Channel = request.Integer("channel"),
    };
}
