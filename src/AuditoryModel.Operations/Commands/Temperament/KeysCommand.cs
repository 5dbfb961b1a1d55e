using AuditoryModel.Plots;

namespace AuditoryModel.Operations;

internal sealed class KeysCommand()
    : Operation("The triad index in each key, in fifths from C", "auditory temperament keys meantone --chords")
{
    private static readonly string[] Numerals = ["I", "ii", "iii", "IV", "V", "vi", "vii"];
    private readonly TuningArgument name = new();
    private readonly IndexOptions settings = new(Presence.ProgramsOnly);
    private readonly SwitchOption chords = new("chords", "Add the index of each triad");
    private readonly PlotOption plot = new("the index by key, beside equal temperament's");
    private (Tuning Tuning, TriadIndex Index) found;

    protected override Option[] Declared => [name, chords, .. settings.All, plot];

    public override Figure Draw() =>
        TuningFigures.Keys([found.Tuning, Temperaments.Equal(Math.Max(12, found.Tuning.Notes))], found.Index);

    protected override void Run(Call call)
    {
        var index = settings.Read();
        plot.Request(call, [name.Value, .. settings.Files()]);
        var (tuning, keys) = name.Read(index.Keys);
        int shown = chords.IsOn ? Numerals.Length : 0;
        using (var rows =
            call.Rows([new("key"), new("dit", "F4"), .. Numerals[..shown].Select(numeral => new Column(numeral, "F4"))]))
        {
            foreach (var key in keys)
                rows.Add([key.Key, key.Value, .. key.Chords.Take(shown).Cast<object?>()]);
        }

        call.Explain(IndexOptions.Describe(index));
        if (keys.Any(key => key.Value is null))
            call.Remark($"{tuning.Name}: the keys without a value lack a fifth or third near pure");
        found = (tuning, index);
    }
}
