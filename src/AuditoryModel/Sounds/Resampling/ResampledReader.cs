namespace AuditoryModel;

/// <summary>Pulls a reader through a <see cref="Resampler"/>, and flushes it at the end.</summary>
internal sealed class ResampledReader(SampleReader source, Resampler resampler) : SampleReader
{
    private int zerosLeft = resampler.Lookahead;
    private bool ended;

    public override int Read(Span<float> samples)
    {
        int count = 0;
        while (!samples.IsEmpty && (count = resampler.Drain(samples)) == 0 && zerosLeft > 0)
        {
            var room = resampler.InputBuffer();
            int read = ended ? 0 : source.Read(room);
            if (read == 0)
            {
                ended = true;
                read = Math.Min(zerosLeft, room.Length);
                room[..read].Clear();
                zerosLeft -= read;
            }

            resampler.Commit(read);
        }

        return count;
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }
}
