namespace AuditoryModel.Operations;

/// <summary>The rows of timed notes, wherever they came from. <paramref name="a4Hz"/> decides only their names.</summary>
internal sealed class NoteRows(Call call, bool isEach, double a4Hz) : IDisposable
{
    private readonly ChannelRows rows = new(
        call.Rows,
        isEach,
        new("start_s", "F2"), new("end_s", "F2"), new("midi", "F2"), new("note"),
        new("frequency_hz", "F2"), new("level_db", "F1"), new("confidence", "F2"));

    public void Add(int? channel, IEnumerable<TimedNote> notes)
    {
        foreach (var note in notes)
        {
            string name = Note.Nearest(note.FrequencyHz, a4Hz).Note.ToString();
            rows.Add(
                channel, note.StartSeconds, note.EndSeconds, note.Midi, name, note.FrequencyHz, note.LevelDb, note.Confidence);
        }
    }

    public void Dispose() => rows.Dispose();
}
