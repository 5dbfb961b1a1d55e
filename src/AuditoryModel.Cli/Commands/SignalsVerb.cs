using System.CommandLine;
using AuditoryModel.IO;

namespace AuditoryModel.Cli;

internal sealed class SignalsVerb() : Verb(
    "signals", "The samples that come out of one stage of the ear",
    "auditory signals --chord Cmaj --tap filterbank -o channels.npy")
{
    private readonly SoundOptions sounds = new();
    private readonly CochleaOptions cochlea = new();
    private readonly OutputOption output = new("FILE.npy|wav", "Floats at 44.1 kHz, as samples by channels");
    private readonly ChoiceOption<Tap> tap = new(
        "--tap", "The stage", ("hair-cells", Tap.HairCells), ("filterbank", Tap.Filterbank), ("ear", Tap.OuterEar));

    protected override IEnumerable<Symbol> Symbols => [.. sounds.Symbols, tap, output, .. cochlea.Symbols];

    protected override void Run(ParseResult parsed, Terminal terminal)
    {
        var named = sounds.ReadOne(parsed, terminal);
        var settings = cochlea.Read(parsed, terminal);
        string path = output.Read(parsed, [".npy", ".wav"], sounds.Files(parsed));
        if (tap.Read(parsed) == Tap.OuterEar)
            terminal.Unused(parsed, "on --tap ear", cochlea.AfterOuterEar);

        var signals = BadInputException.About(named.Name, () => ChannelSignals.Of(named.Open(), tap.Read(parsed), settings));
        if (path.EndsWith(".npy", StringComparison.OrdinalIgnoreCase))
            SignalsFile.WriteNpy(path, signals);
        else
            SignalsFile.WriteWav(path, signals);

        using var rows = terminal.Rows(new("channel", "0"), new("centre_hz", "F2"));
        for (int channel = 0; channel < signals.Channels; channel++)
            rows.Add(channel + 1, signals.Tap == Tap.OuterEar ? null : signals.CentresHz[channel]);
    }
}
