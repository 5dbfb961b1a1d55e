namespace AuditoryModel;

/// <summary>
/// Holds a source to its promise of the same samples on every pass. One that cannot rewind, or a file that changes, would
/// otherwise be measured as silence or at the wrong level.
/// </summary>
internal sealed class RepeatedSource(Func<SampleReader> open)
{
    private const int KeptSamples = 256;
    private readonly float[] opening = new float[KeptSamples];
    private int kept;
    private long silentStart;
    private long longest;

    public SampleReader Open() => new Pass(this, open());

    private static BadInputException Changed() => new(
        "gave other samples when it was read again, as a stream that cannot rewind or a changing file does; "
        + "use a copy, Signal.FromSamples, or Track.OfLive");

    /// <summary>Compares the first samples that are not 0, and where they lie, with those of earlier passes.</summary>
    private void Compare(long start, int index, float sample)
    {
        if (kept == 0)
            silentStart = start;
        if (index == kept)
            opening[kept++] = sample;
        if (start != silentStart || !sample.Equals(opening[index]))
            throw Changed();
    }

    private sealed class Pass(RepeatedSource source, SampleReader reader) : SampleReader
    {
        private long position;
        private long start;
        private int compared;

        public override int Read(Span<float> samples)
        {
            Job.ThrowIfCancelled();
            int count = reader.Read(samples);
            lock (source.opening)
            {
                if (count == 0 && !samples.IsEmpty && position < source.longest)
                    throw Changed();
                for (int n = 0; n < count && compared < KeptSamples; n++)
                {
                    if (compared == 0 && samples[n] == 0)
                        start++;
                    else
                        source.Compare(start, compared++, samples[n]);
                }

                position += count;
                source.longest = Math.Max(source.longest, position);
            }

            return count;
        }

        protected override void Dispose(bool disposing)
        {
            reader.Dispose();
            base.Dispose(disposing);
        }
    }
}
