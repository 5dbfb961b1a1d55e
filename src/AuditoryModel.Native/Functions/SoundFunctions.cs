namespace AuditoryModel.Native;

/// <summary>The functions that make a sound, or show it in the ear.</summary>
internal static class SoundFunctions
{
    /// <summary>-3 dB, as in the command's files.</summary>
    private const double Peak = 0.7079;

    public static void Pitch(Request request, Table table)
    {
        var ear = EarOptions.Read(request);
        var rule = request.Switch("first-maximum") ? PitchRule.FirstMaximum : PitchRule.Strongest;
        var range = EarOptions.Pitches(request, PitchRange.Whole);
        double a4Hz = NoteOptions.A4Hz(request);
        var pitch = SoundOptions.Use(request, sound => AuditoryModel.Pitch.Of(Correlogram.Of(sound, ear), rule, range));
        (Note Note, double Cents)? nearest = pitch.FrequencyHz is { } hz ? Note.Nearest(hz, a4Hz) : null;
        table.Numbers("frequency_hz", [pitch], row => row.FrequencyHz);
        table.Texts("note", [nearest], row => row?.Note.ToString());
        table.Numbers("cents", [nearest], row => row?.Cents);
        table.Numbers("strength", [pitch], row => row.Strength);
    }

    public static void Cochleagram(Request request, Table table)
    {
        var ear = EarOptions.Read(request);
        double hopSeconds = request.Number("hop") ?? 0.001;
        var times = new List<double>();
        var centresHz = SoundOptions.Use(request, sound =>
        {
            var cochleagram = AuditoryModel.Cochleagram.Of(sound, hopSeconds, ear);
            table.Matrix = new(cochleagram.FrameCount, cochleagram.ChannelsHz.Count, 1 / hopSeconds);
            cochleagram.Read((seconds, levelsDb) =>
            {
                times.Add(seconds);
                table.Matrix.Append(levelsDb);
            });
            return cochleagram.ChannelsHz;
        });
        table.Numbers("time_s", times, seconds => seconds);
        table.Numbers("centre_hz", centresHz, hz => hz);
    }

    public static void Signals(Request request, Table table)
    {
        var ear = EarOptions.Read(request);
        var tap = request.Choice("tap", ("hair-cells", Tap.HairCells), ("filterbank", Tap.Filterbank), ("ear", Tap.OuterEar));
        var signals = SoundOptions.Use(request, sound =>
        {
            var stage = ChannelSignals.Of(sound, tap, ear);
            table.Matrix = new(stage.Length, stage.Channels, Stage.SampleRate);
            stage.Read(table.Matrix.Append);
            return stage;
        });
        var channels = Enumerable.Range(0, signals.Channels);
        table.Numbers("channel", channels, channel => channel + 1);
        table.Numbers("centre_hz", channels, channel => tap == Tap.OuterEar ? null : signals.CentresHz[channel]);
    }

    public static void Synth(Request request, Table table)
    {
        string text = request.Text("chord") ?? throw new BadInputException("give a chord, such as \"C4 E4 G4\"");
        var chord = NoteOptions.Parse(request, text);
        int rateHz = request.Integer("rate") ?? 44_100;
        var sound = Sound.Of(chord, NoteOptions.Timbre(request), request.Number("duration") ?? 1, rateHz);
        float[] samples = sound.Signal.Normalise(Peak).ToArray();
        table.Matrix = new(samples.Length, 1, rateHz);
        table.Matrix.Append(samples);
    }
}
