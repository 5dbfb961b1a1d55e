namespace AuditoryModel.Native;

internal static class EarOptions
{
    public static readonly string[] Names = ["outer-ear", "filterbank", "channels", "low", "high", "spacing"];

    public static CochleaSettings Read(Request request)
    {
        var ear = new CochleaSettings
        {
            OuterEar = request.Choice("outer-ear", ("threshold", OuterEar.Threshold), ("none", OuterEar.None)),
            Filterbank = request.Choice("filterbank", ("gammatone", Filterbank.Gammatone), ("carfac", Filterbank.Carfac)),
        };

        // CARFAC has its own channels.
        return ear.Filterbank == Filterbank.Carfac ? ear : ear with
        {
            Channels = request.Integer("channels") ?? ear.Channels,
            LowHz = request.Number("low") ?? ear.LowHz,
            HighHz = request.Number("high") ?? ear.HighHz,
            Spacing = request.Choice<ChannelSpacing>("spacing"),
        };
    }

    public static PitchRange Pitches(Request request, PitchRange standard) =>
        new(request.Number("pitch-low") ?? standard.LowHz, request.Number("pitch-high") ?? standard.HighHz);
}
