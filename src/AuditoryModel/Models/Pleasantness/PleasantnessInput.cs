namespace AuditoryModel;

/// <summary>The spectral lines of each frame of the waveform, which <see cref="Pleasantness"/> reads from revision 2.</summary>
internal sealed record PleasantnessInput : ModelInput
{
    public static PleasantnessInput Default { get; } = new();

    /// <summary>
    /// For each of the shapes, the mean of its terms over the frames, which count by the energy in their lines; and the
    /// share of the sound's energy that this is.
    /// </summary>
    public static (double[][] Terms, double TonalShare) MeanTerms(Sound sound, PleasantnessTerms[] shapes)
    {
        double[][] sums = Array.ConvertAll(shapes, _ => new double[PleasantnessTerms.Count]);
        double total = 0;
        double tonal = 0;
        LineFinder.Scan(sound, (lines, energy) =>
        {
            Span<double> terms = stackalloc double[PleasantnessTerms.Count];
            total += energy;
            tonal += energy * lines.TonalShare;
            for (int s = 0; s < shapes.Length; s++)
            {
                shapes[s].Of(lines, terms);
                for (int t = 0; t < terms.Length; t++)
                    sums[s][t] += energy * lines.TonalShare * terms[t];
            }
        });
        if (tonal == 0)
            return (sums, 0);
        return (Array.ConvertAll(sums, sum => Array.ConvertAll(sum, term => term / tonal)), tonal / total);
    }

    public override double[] Measure(Sound sound, Model[] models)
    {
        var (terms, tonalShare) = MeanTerms(sound, [Pleasantness.Terms]);
        if (tonalShare < 0.5)
            Warnings.Give("has no steady partials below 9 kHz, as noise has none, so pleasantness says little of it");
        double rating = Pleasantness.Scale.Rate(terms[0], tonalShare);
        return Array.ConvertAll(models, _ => rating);
    }

    public override ModelFollower Follow(TrackSource source, Model[] models) => new Framed(source);

    private sealed class Framed(TrackSource source) : ModelFollower
    {
        private const int Edge = HalfRateFilter.Edge;
        private readonly LineFinder finder = new(Window);

        // Windows overlap, so the stream is halved just twice: for those that start on an even sample, and on an odd one.
        private readonly PressureHistory[] halved = [new(), new()];
        private readonly HalfRateFilter filter = new(4 * Edge + Chain.BlockLength);

        // Each block is led by the end of the one before.
        private readonly float[] stretch = new float[4 * Edge + Chain.BlockLength + 1];

        public override void Feed(ReadOnlySpan<float> block)
        {
            stretch.AsSpan(Chain.BlockLength, 4 * Edge).CopyTo(stretch);
            block.CopyTo(stretch.AsSpan(4 * Edge));
            for (int start = 0; start < halved.Length; start++)
                halved[start].Add(filter.Apply(stretch.AsSpan(start))[Edge..^Edge]);
        }

        // The rating does not depend on the level, so the gain is left out.
        public override void Read(long centre, double gain, Span<double> values)
        {
            var halvedWindow = halved[centre % 2].Around(centre / 2 + Edge, Window / 2);
            var lines = finder.Find(source.Pressure.Around(centre, Window), halvedWindow);
            Span<double> terms = stackalloc double[PleasantnessTerms.Count];
            Pleasantness.Terms.Of(lines, terms);
            values.Fill(Pleasantness.Scale.Rate(terms, lines.TonalShare));
        }
    }
}
