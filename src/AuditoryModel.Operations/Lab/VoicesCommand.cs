using System.Text.Json.Nodes;
using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

/// <summary>Only the lab has it. It spells any chord as keys and cents, so that each tone can be moved, and played.</summary>
internal sealed class VoicesCommand() : Operation("Each tone of a chord, with its partials", "")
{
    private const int MostTones = 12;
    private readonly TextOption text = new("chord", "TONES", "The chord") { Presence = Presence.Required };
    private readonly NoteOptions notes = new();
    private JsonArray? found;

    protected override Option[] Declared => [text, .. notes.All];

    public override JsonNode? Show() => found;

    protected override void Run(Call call)
    {
        notes.Read();
        var chord = BadInputException.About(text.Value, () => notes.Chord(text.Value));
        if (chord.FrequenciesHz.Count > MostTones)
            throw new BadInputException(Invariant($"the lab takes {MostTones} tones at most; 'auditory consonance' takes more"));
        found = ReportJson.Array(chord.FrequenciesHz.Zip(chord.Notes, Voice));
    }

    private JsonObject Voice(double hz, Note? named)
    {
        var note = named ?? Enumerable.Range(0, 128).Select(Note.FromMidi).MinBy(key => Math.Abs(CentsAbove(key, hz)));
        return new()
        {
            ["note"] = note.ToString(),
            ["key"] = note.Midi,
            ["cents"] = Math.Round(CentsAbove(note, hz), 3),
            ["hz"] = hz,
            ["partials"] = PieceData.Partials(hz, notes.Read().Timbre),
        };
    }

    private double CentsAbove(Note note, double hz)
    {
        try
        {
            return Cents.FromRatio(hz / notes.Read().Tuning!(note));
        }
        catch (BadInputException)
        {
            // The tuning leaves this key out.
            return double.PositiveInfinity;
        }
    }
}
