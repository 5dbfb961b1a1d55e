using AuditoryModel.IO;

namespace AuditoryModel.Operations;

internal sealed class SignalsCommand() : Operation(
    "The samples that come out of one stage of the ear",
    "auditory signals --chord Cmaj --tap filterbank -o channels.npy")
{
    private readonly SoundOptions sounds = new();
    private readonly CochleaOptions cochlea = new();
    private readonly OutputOption output =
        new("FILE.npy|wav", "Floats at 44.1 kHz, as samples by channels") { Presence = Presence.RequiredInTerminal };
    private readonly ChoiceOption<Tap> tap = new(
        "tap", "The stage", ("hair-cells", Tap.HairCells), ("filterbank", Tap.Filterbank), ("ear", Tap.OuterEar));

    protected override Option[] Declared => [.. sounds.All, tap, output, .. cochlea.All];

    protected override void Run(Call call)
    {
        var named = sounds.ReadOne(call, "signals");
        var settings = cochlea.Read(call);
        string? path = output.IsGiven ? output.Read([".npy", ".wav"], sounds.Files()) : null;
        if (tap.Read() == Tap.OuterEar)
            call.Unused("on --tap ear", cochlea.AfterOuterEar);

        var signals = BadInputException.About(named.Name, () => ChannelSignals.Of(named.Open(), tap.Read(), settings));
        if (path is null)
            signals.Read(call.Matrix(signals.Length, signals.Channels, Stage.SampleRate).Invoke);
        else if (path.EndsWith(".npy", StringComparison.OrdinalIgnoreCase))
            SignalsFile.WriteNpy(path, signals);
        else
            SignalsFile.WriteWav(path, signals);

        using var rows = call.Rows(new("channel", "0"), new("centre_hz", "F2"));
        for (int channel = 0; channel < signals.Channels; channel++)
            rows.Add(channel + 1, signals.Tap == Tap.OuterEar ? null : signals.CentresHz[channel]);
    }
}
