using AuditoryModel.IO;

namespace AuditoryModel.Native;

/// <summary>The settings of the triad index.</summary>
internal static class IndexOptions
{
    public static readonly string[] Names = ["model", "timbre", "bass", "chord-weights", "key-weights", "midi"];

    public static TriadIndex Read(Request request)
    {
        var standard = new TriadIndex();
        return new()
        {
            Model = request.Text("model") is { } id ? Models.Find(id) : standard.Model,
            Timbre = request.Text("timbre") is { } name ? TimbreFile.Resolve(name) : standard.Timbre,
            BassHz = request.Number("bass") ?? standard.BassHz,
            Repertoire = ReadRepertoire(request),
        };
    }

    private static Repertoire ReadRepertoire(Request request)
    {
        double[]? chords = Weights(request, "chord-weights");
        double[]? keys = Weights(request, "key-weights");
        if (request.Text("midi") is not { } piece)
            return Repertoire.OfKeys(chords ?? Repertoire.PopularChords, keys ?? Repertoire.PopularKeys);
        return (chords ?? keys) is null
            ? BadInputException.About(piece, () => MidiPiece.Read(piece))
            : throw new BadInputException("midi takes its weights from the piece; leave out chord-weights and key-weights");
    }

    private static double[]? Weights(Request request, string name) => request.Text(name)?
        .Split([',', ' '], StringSplitOptions.RemoveEmptyEntries)
        .Select(word => Request.ParseNumber(name, word))
        .ToArray();
}
