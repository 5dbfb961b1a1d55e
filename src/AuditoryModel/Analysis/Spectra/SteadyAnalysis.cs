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
    private const int SegmentLength = SegmentFrames * Hop;

    /// <summary>Stages that take longer than this to settle hear the whole sound in one piece.</summary>
    private const double LongestSettlingSeconds = 4;

    // One thread reads and resamples for all, which bounds the gain from more.
    private const int MaxWorkers = 8;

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
        if (frames > SegmentFrames && settings.SettlingSeconds is >= 0 and <= LongestSettlingSeconds)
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
        var overlap = new float[lead + start + Hop + Chain.OutputLag];
        pressure.Fill(overlap.AsSpan(lead));

        long segments = (frames + SegmentFrames - 1) / SegmentFrames;
        var workers = new Segment[Math.Min(Math.Min(Cores.Available, MaxWorkers), segments)];
        for (int w = 0; w < workers.Length; w++)
            workers[w] = new(new(total.Settings, total.Readouts, width: total.Chain.Layout.Width), overlap, lead + start);
        while (frames > 0)
        {
            int busy = 0;
            for (; busy < workers.Length && frames > 0; busy++, frames -= SegmentFrames)
                workers[busy].Load(pressure, (int)Math.Min(frames, SegmentFrames));
            foreach (var heard in Cores.Map(new ArraySegment<Segment>(workers, 0, busy), segment => segment.Run()))
            {
                for (int s = 0; s < total.Spectra.Length; s++)
                    total.Spectra[s].Add(heard.Spectra[s]);
            }
        }
    }

    /// <param name="spectra">Its own chain.</param>
    /// <param name="overlap">The end of the segment before, which all workers share.</param>
    /// <param name="start">Where its first window starts.</param>
    private sealed class Segment(CochleaSpectra spectra, float[] overlap, int start)
    {
        private readonly float[] pressure = new float[overlap.Length + SegmentLength];
        private int frames;

        public void Load(SampleReader reader, int frameCount)
        {
            frames = frameCount;
            overlap.CopyTo(pressure, 0);
            var fresh = pressure.AsSpan(overlap.Length);
            fresh[reader.Fill(fresh)..].Clear();
            pressure.AsSpan(SegmentLength).CopyTo(overlap);
        }

        public CochleaSpectra Run()
        {
            spectra.Reset();
            using var reader = Signal.FromSamples(pressure, ModelRate.Hz).Open();
            Listen(spectra, reader, start, frames);
            return spectra;
        }
    }
}
