namespace AuditoryModel;

/// <summary>
/// Averages the windows of a whole sound. A long sound is cut into segments of a fixed length, each heard by a chain that has
/// first settled on what precedes it, so that cores can share the work and the result is the same on any number.
/// </summary>
internal static class SteadyAnalysis
{
    /// <summary>The first 50 ms hold the onset, and are skipped.</summary>
    public const int Onset = 2205;

    private const int Hop = CochleaSpectra.Hop;
    private const int SegmentFrames = 128;

    [ThreadStatic]
    private static CochleaSpectra? spare;

    /// <summary>Hands back a result that is no longer needed, which saves the next sound on this thread its buffers.</summary>
    public static void Recycle(CochleaSpectra spectra) => spare = spectra;

    public static CochleaSpectra Of(Sound sound, CochleaSettings settings, Readouts readouts, VectorWidth? width = null)
    {
        var extent = sound.Extent;
        extent.Require(Onset + CochleaSpectra.Window);
        long frames = (extent.SoundingLength - Onset - CochleaSpectra.Window) / Hop + 1;
        var total = width is null && spare?.Settings == settings && spare.Readouts == readouts
            ? spare
            : new CochleaSpectra(settings, readouts, width: width);
        spare = null;
        total.Reset();

        // The built-in ear's delay is part of the onset. A longer one would let the windows begin before the sound.
        int start = Onset + Math.Max(0, total.Chain.Delay - EarResponse.Delay);
        var job = Job.Begin();
        using var whole = job?.Part(1);
        using var pressure = extent.OpenSounding(sound.Level);
        using var unreported = job?.Part(0);
        if (frames > SegmentFrames && Segments.Allow(settings.SettlingSeconds))
            ListenInSegments(total, pressure, start, frames);
        else
            Listen(total, pressure, start, frames);
        return total;
    }

    private static void Listen(CochleaSpectra spectra, SampleReader pressure, long start, long frames)
    {
        while (frames > 0)
        {
            spectra.Chain.Feed(pressure);
            for (; frames > 0 && spectra.IsReady(start); frames--, start += Hop)
                spectra.AddFrame(start);
        }
    }

    private static void ListenInSegments(CochleaSpectra total, SampleReader pressure, int start, long frames)
    {
        int lead = Hop * (int)Math.Ceiling(total.Settings.SettlingSeconds * ModelRate.Hz / Hop);
        long count = (frames + SegmentFrames - 1) / SegmentFrames;
        var segments = new Segments(SegmentFrames * Hop, lead + start + Hop + Chain.OutputLag, count) { Lead = lead };
        var chains = new Pool<CochleaSpectra>(() => new(total.Settings, total.Readouts, width: total.Chain.Layout.Width));
        foreach (var heard in segments.Map(pressure, Hear))
        {
            for (int s = 0; s < total.Spectra.Length; s++)
                total.Spectra[s].Add(heard.Spectra[s]);
            chains.Return(heard);
        }

        CochleaSpectra Hear(long number, ReadOnlyMemory<float> samples)
        {
            var spectra = chains.Take();
            spectra.Reset();
            using var reader = Signal.FromSamples(samples, ModelRate.Hz).Open();
            Listen(spectra, reader, lead + start, Math.Min(SegmentFrames, frames - number * SegmentFrames));
            return spectra;
        }
    }
}
