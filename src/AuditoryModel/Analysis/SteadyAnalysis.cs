namespace AuditoryModel;

/// <summary>
/// Averages the windows of a whole sound. A long sound is cut into segments of a fixed length, each heard by a cochlea
/// that has first settled on what precedes it, so that cores can share the work and the result is the same on any number.
/// </summary>
internal static class SteadyAnalysis
{
    /// <summary>The first 50 ms hold the onset, and are skipped.</summary>
    private const int Settle = 2205;

    // After the lead the slowest channel has forgotten its start to better than -130 dB.
    private const int SegmentFrames = 128, SegmentLength = SegmentFrames * CochleaSpectra.Hop, Lead = 2 * CochleaSpectra.Hop;
    private const int Overlap = Lead + Settle + CochleaSpectra.Hop + Cochlea.OutputLag;

    // One thread reads and resamples for all, which bounds the gain from more.
    private const int MaxWorkers = 8;

    [ThreadStatic]
    private static CochleaSpectra? spare;

    /// <summary>Hands back a result that is no longer needed, which saves the next sound on this thread its buffers.</summary>
    public static void Recycle(CochleaSpectra hearing) => spare = hearing;

    public static CochleaSpectra Of(Sound sound, CochleaSettings settings, Readouts readouts, VectorWidth? width = null)
    {
        var extent = sound.Extent;
        extent.Require(Settle + CochleaSpectra.Window);
        long frames = (extent.SoundingLength - Settle - CochleaSpectra.Window) / CochleaSpectra.Hop + 1;
        using var reader = extent.OpenSounding(sound.Level);
        var total = width is null && spare?.Settings == settings && spare.Readouts == readouts
            ? spare
            : new CochleaSpectra(settings, readouts, width: width);
        spare = null;
        total.Reset();
        if (frames <= SegmentFrames)
        {
            Listen(total, reader, Settle, (int)frames);
            return total;
        }

        var workers = new Segment[Math.Min(Math.Min(Cores.Available, MaxWorkers), (frames + SegmentFrames - 1) / SegmentFrames)];
        for (int w = 0; w < workers.Length; w++)
            workers[w] = new(new CochleaSpectra(settings, readouts, width: width));
        var carried = new float[Overlap];
        reader.Fill(carried.AsSpan(Lead));
        while (frames > 0)
        {
            int busy = 0;
            for (; busy < workers.Length && frames > 0; busy++, frames -= SegmentFrames)
                workers[busy].Load(reader, carried, (int)Math.Min(frames, SegmentFrames));
            foreach (var heard in Cores.Map(new ArraySegment<Segment>(workers, 0, busy), segment => segment.Run()))
            {
                for (int s = 0; s < total.Spectra.Length; s++)
                    total.Spectra[s].Add(heard.Spectra[s]);
            }
        }

        return total;
    }

    private static void Listen(CochleaSpectra hearing, SampleReader pressure, long start, int frames)
    {
        Span<float> block = stackalloc float[Cochlea.BlockLength];
        while (frames > 0)
        {
            block[pressure.Fill(block)..].Clear();
            hearing.Cochlea.Feed(block);
            for (; frames > 0 && hearing.IsReady(start); frames--, start += CochleaSpectra.Hop)
                hearing.AddFrame(start);
        }
    }

    private sealed class Segment(CochleaSpectra hearing)
    {
        private readonly float[] pressure = new float[Overlap + SegmentLength];
        private int frames;

        public void Load(SampleReader reader, float[] carried, int frameCount)
        {
            frames = frameCount;
            carried.CopyTo(pressure, 0);
            var fresh = pressure.AsSpan(Overlap);
            fresh[reader.Fill(fresh)..].Clear();
            pressure.AsSpan(SegmentLength).CopyTo(carried);
        }

        public CochleaSpectra Run()
        {
            hearing.Reset();
            using var reader = Signal.FromSamples(pressure, ModelRate.Hz).Open();
            Listen(hearing, reader, Lead + Settle, frames);
            return hearing;
        }
    }
}
