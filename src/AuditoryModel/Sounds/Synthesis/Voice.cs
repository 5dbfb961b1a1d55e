namespace AuditoryModel;

/// <summary>A source of synthesised sound, which runs in blocks of <see cref="BlockLength"/> samples.</summary>
internal abstract class Voice
{
    public const int BlockLength = 256;

    /// <summary>The first <paramref name="length"/> samples of the sum of some voices.</summary>
    public static SampleReader Mix(IEnumerable<Voice> voices, long length) => new Mixer([.. voices], length);

    public abstract void AddTo(Span<float> block);

    private sealed class Mixer(Voice[] voices, long left) : SampleReader
    {
        private readonly float[] block = new float[BlockLength];
        private int used = BlockLength;

        public override int Read(Span<float> samples)
        {
            if (used == BlockLength)
            {
                Array.Clear(block);
                foreach (var voice in voices)
                    voice.AddTo(block);
                used = 0;
            }

            int count = (int)Math.Min(left, Math.Min(samples.Length, BlockLength - used));
            block.AsSpan(used, count).CopyTo(samples);
            used += count;
            left -= count;
            return count;
        }
    }
}
