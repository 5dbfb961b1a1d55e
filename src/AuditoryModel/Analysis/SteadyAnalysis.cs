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
    private const int SegmentFrames = 128, SegmentLength = SegmentFrames * Hearing.Hop, Lead = 2 * Hearing.Hop;
    private const int Overlap = Lead + Settle + Hearing.Hop + Cochlea.OutputLag;

    // One thread reads and resamples for all, which bounds the gain from more.
    private const int MaxWorkers = 8;

    [ThreadStatic]
    private static Hearing? spare;

    /// <summary>Hands back a result that is no longer needed, which saves the next sound on this thread its buffers.</summary>
    public static void Recycle(Hearing hearing) => spare = hearing;

    public static Hearing Of(Sound sound, CochleaSettings settings, Readouts readouts, VectorWidth? width = null)
    {
        var survey = sound.Survey;
        survey.Require(Settle + Hearing.Window);
        long frames = (survey.SoundingLength - Settle - Hearing.Window) / Hearing.Hop + 1;
        using var reader = survey.OpenSounding(sound.Level);
        var total = width is null && spare?.Settings == settings && spare.Readouts == readouts
            ? spare
            : new Hearing(settings, readouts, width: width);
        spare = null;
        total.Reset();
        if (frames <= SegmentFrames)
        {
            Listen(total, reader, Settle, (int)frames);
            return total;
        }

        var workers = new Segment[Math.Min(Math.Min(Cores.Available, MaxWorkers), (frames + SegmentFrames - 1) / SegmentFrames)];
        for (int w = 0; w < workers.Length; w++)
            workers[w] = new(new Hearing(settings, readouts, width: width));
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

    private static void Listen(Hearing hearing, SampleReader pressure, long start, int frames)
    {
        Span<float> block = stackalloc float[Cochlea.BlockLength];
        while (frames > 0)
        {
            block[pressure.Fill(block)..].Clear();
            hearing.Cochlea.Feed(block);
            for (; frames > 0 && hearing.IsReady(start); frames--, start += Hearing.Hop)
                hearing.AddFrame(start);
        }
    }

    private sealed class Segment(Hearing hearing)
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

        public Hearing Run()
        {
            hearing.Reset();
            using var reader = Signal.FromSamples(pressure, Survey.ModelRate).Open();
            Listen(hearing, reader, Lead + Settle, frames);
            return hearing;
        }
    }
}
