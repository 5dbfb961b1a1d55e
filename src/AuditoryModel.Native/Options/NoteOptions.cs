using AuditoryModel.IO;

namespace AuditoryModel.Native;

/// <summary>How written notes sound: their timbre and their tuning.</summary>
internal static class NoteOptions
{
    public static readonly string[] Names = ["timbre", "tuning", "kbm", "a4", "note-names"];

    public static Timbre Timbre(Request request) => TimbreFile.Resolve(request.Text("timbre") ?? "saw");

    public static double A4Hz(Request request) => request.Number("a4") switch
    {
        null => 440,
        >= 100 and <= 2000 and var hz => hz,
        _ => throw new BadInputException("a4 must be from 100 to 2000 Hz"),
    };

    public static Chord Parse(Request request, string text)
    {
        var names = request.Choice("note-names", ("english", NoteNames.English), ("german", NoteNames.German));
        var tuning = NoteHz(request);
        return BadInputException.About(text.Length > 0 ? text : "chord", () => Chord.Parse(text, tuning, names));
    }

    public static Tuning Resolve(string name) => BadInputException.About(name, () => ScalaFile.Resolve(name));

    private static Func<Note, double> NoteHz(Request request)
    {
        string? name = request.Text("tuning");
        if (request.Text("kbm") is { } path)
        {
            if (request.Text("a4") is not null)
                throw new BadInputException("a keyboard map states its own reference pitch; give kbm or a4, not both");
            var map = BadInputException.About(path, () => KeyboardMapFile.Read(path));
            return new Keyboard(Resolve(name ?? "equal"), map).Hz;
        }

        if (name is not null)
            return new Keyboard(Resolve(name), A4Hz(request)).Hz;
        double scale = A4Hz(request) / 440;
        return note => note.EqualTemperedHz * scale;
    }
}
