namespace AuditoryModel.Operations;

internal sealed class FrequenciesCommand() : Operation(
    "The frequency of every MIDI key in a tuning", "auditory temperament frequencies vallotti --a4 415")
{
    private readonly TuningArgument name = new();
    private readonly PitchOptions pitch = new();

    protected override Option[] Declared => [name, .. pitch.All];

    protected override void Run(Call call)
    {
        var tuning = name.Read();
        var keyboard = pitch.ForKeys(tuning);
        bool isPiano = (pitch.Map() is { Pattern.Count: > 0 and var size } ? size : tuning.Notes) == 12;
        using (var rows = call.Rows(new("key", "0"), new("note"), new("frequency_hz", "F3")))
        {
            for (int key = 0; key < 128; key++)
                rows.Add(key, isPiano ? Note.FromMidi(key).ToString() : null, keyboard.KeyHz(key));
        }

        if (!isPiano)
            call.Explain("The tuning does not repeat every twelve keys, so the piano's note names do not apply.");
    }
}
