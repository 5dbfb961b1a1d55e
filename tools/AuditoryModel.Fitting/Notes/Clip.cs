namespace AuditoryModel.Fitting;

/// <summary>A few seconds of made-up music as the network sees it, with the notes that were played.</summary>
/// <param name="Maps">Every frame's maps, in steps of 1/255.</param>
/// <param name="Pitches">In the order of their frames.</param>
internal sealed record Clip(byte[] Maps, TruePitch[] Pitches)
{
    private static readonly ThreadLocal<PitchMaps> Mapper = new(() => new());

    public static (Sound Sound, TruePitch[] Pitches) Record(ILookup<InstrumentKind, Instrument> orchestra, int seed)
    {
        var random = new Random(seed);
        var performance = new Performance(random);
        new Composer(orchestra, random).Compose().ForEach(performance.Play);
        float[] samples = performance.Samples;
        if (random.Chance(0.65))
            Acoustics.Reverberate(samples, random);
        double rms = SampleStatistics.Of(samples).Rms;
        if (rms < 1e-4 || random.Chance(0.6))
            Acoustics.AddNoise(samples, rms < 1e-4 ? 1 : rms * Draws.Gain(random.Between(-60, -14)), random);
        return (Sound.Of(Signal.FromSamples(samples, NoteSample.RateHz)), performance.Audible());
    }

    public static Clip Of(ILookup<InstrumentKind, Instrument> orchestra, int seed)
    {
        var (sound, pitches) = Record(orchestra, seed);
        var pressure = new float[(PitchMaps.FramesBefore + Performance.Frames + PitchMaps.FramesAfter) * PitchGrid.Hop];
        using (var reader = sound.Extent.OpenWhole(Level.Default))
            reader.Fill(pressure.AsSpan(PitchMaps.FramesBefore * PitchGrid.Hop));
        var mapper = Mapper.Value!;
        mapper.Start(pressure);
        var maps = new byte[Performance.Frames * PitchMaps.FrameSize];
        var frame = new float[PitchMaps.FrameSize];
        var peaks = new FramePeaks();
        for (int f = 0; f < Performance.Frames; f++)
        {
            mapper.Read(f, frame, peaks);
            for (int i = 0; i < frame.Length; i++)
                maps[f * frame.Length + i] = (byte)(255 * frame[i] + 0.5f);
        }

        return new(maps, pitches);
    }
}
