using System.CommandLine;
using AuditoryModel.Plots;

namespace AuditoryModel.Cli;

internal sealed class KeysVerb()
    : Verb("keys", "The triad index in each key, in fifths from C", "auditory temperament keys meantone --chords")
{
    private static readonly string[] Numerals = ["I", "ii", "iii", "IV", "V", "vi", "vii"];
    private readonly TuningArgument name = new();
    private readonly IndexOptions settings = new();
    private readonly Option<bool> chords = new("--chords") { Description = "Add the index of each triad" };
    private readonly PlotOption plot = new("the index by key, beside equal temperament's");

    protected override IEnumerable<Symbol> Symbols => [name, chords, .. settings.WithinKey, plot];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        var index = settings.Read(parsed);
        string? picture = plot.Read(parsed, [name.Given(parsed), .. settings.Files(parsed)]);
        var (tuning, keys) = name.Read(parsed, index.Keys);
        int shown = parsed.GetValue(chords) ? Numerals.Length : 0;
        using (var rows =
            terminal.Rows([new("key"), new("dit", "F4"), .. Numerals[..shown].Select(numeral => new Column(numeral, "F4"))]))
        {
            foreach (var key in keys)
                rows.Add([key.Key, key.Value, .. key.Chords.Take(shown).Cast<object?>()]);
        }

        terminal.Explain(IndexOptions.Describe(index));
        if (keys.Any(key => key.Value is null))
            terminal.Say($"{tuning.Name}: the keys without a value lack a fifth or third near pure");
        if (picture is not null)
            TuningFigures.Keys([tuning, Temperaments.Equal(Math.Max(12, tuning.Notes))], index).Save(picture);
    }
}
