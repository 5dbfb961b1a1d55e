using System.CommandLine;

namespace AuditoryModel.Cli;

internal sealed class FrequenciesVerb() : Verb(
    "frequencies", "The frequency of every MIDI key in a tuning", "auditory temperament frequencies vallotti --a4 415")
{
    private readonly TuningArgument name = new();
    private readonly PitchOptions pitch = new();

    protected override IEnumerable<Symbol> Symbols => [name, .. pitch.Symbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        var tuning = name.Read(parsed);

        // Keys have no spelling, so without a map they take one degree each, as in Scala.
        var map = pitch.Map(parsed) ?? new KeyboardMap { ReferenceHz = pitch.A4Hz(parsed) };
        var keyboard = new Keyboard(tuning, map);
        bool isPiano = (map.Pattern.Count > 0 ? map.Pattern.Count : tuning.Notes) == 12;
        using (var rows = terminal.Rows(new("key", "0"), new("note"), new("frequency_hz", "F3")))
        {
            for (int key = 0; key < 128; key++)
                rows.Add(key, isPiano ? Note.FromMidi(key).ToString() : null, keyboard.KeyHz(key));
        }

        if (!isPiano)
            terminal.Explain("The tuning does not repeat every twelve keys, so the piano's note names do not apply.");
    }
}
