namespace AuditoryModel.Operations;

/// <summary>The rows of timed notes. <paramref name="a4Hz"/> decides only the names of those that were heard.</summary>
internal sealed class NoteRows(Call call, bool isEach, bool hasMeasures, double a4Hz) : IDisposable
{
    private readonly ChannelRows rows = new(
        call.Rows,
        isEach,
        [
            new("start_s", "F2"), new("end_s", "F2"), new("midi", "F2"), new("note"),
            new("frequency_hz", "F2"), new("level_db", "F1"), new("confidence", "F2"), .. hasMeasures ? PlaceColumns : [],
        ]);

    public static Column[] PlaceColumns => [new("measure", "0"), new("beat", "0.##")];

    public static object[] Cells(ScorePlace? place) => place is var (measure, beat) ? [measure, beat] : [];

    public void Add(int? channel, Piece piece)
    {
        foreach (var note in piece.Notes)
        {
            string name = (note.Written ?? Note.Nearest(note.FrequencyHz, a4Hz).Note).ToString();
            rows.Add(channel,
            [
                note.StartSeconds, note.EndSeconds, note.Midi, name, note.FrequencyHz, note.LevelDb, note.Confidence,
                .. Cells(piece.PlaceAt(note.StartSeconds)),
            ]);
        }
    }

    public void Dispose() => rows.Dispose();
}
