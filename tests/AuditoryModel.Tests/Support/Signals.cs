namespace AuditoryModel.Tests;

/// <summary>Test signals from their formulas, without the library's synthesis.</summary>
internal static class Signals
{
    public static float[] Of(Func<double, double> waveform, double seconds = 1, int rate = 44_100) =>
        [.. Enumerable.Range(0, (int)Math.Round(seconds * rate)).Select(n => (float)waveform((double)n / rate))];

    public static double Sine(double hz, double time) => Math.Sin(2 * Math.PI * hz * time);

    /// <summary>Harmonics at 1/n below <paramref name="belowHz"/>.</summary>
    public static float[] Saws(double[] fundamentalsHz, double seconds = 1, int rate = 44_100, double belowHz = 22_050) => Of(
        time => 0.1 * fundamentalsHz.Sum(
            hz => Enumerable.Range(1, (int)Math.Ceiling(belowHz / hz) - 1).Sum(n => Sine(n * hz, time) / n)),
        seconds,
        rate);

    public static float[] JustFifth { get; } = Saws([440, 660]);

    public static float[] Noise(int seed, double seconds = 1)
    {
        var random = new Random(seed);
        return Of(_ => random.NextDouble() - 0.5, seconds);
    }

    public static Sound AsSound(this float[] samples, int rate = 44_100) => Sound.Of(Signal.FromSamples(samples, rate));

    public static double Sc(this Sound sound) => Models.SensoryConsonance.Measure(sound);

    public static double ErrorDb(IEnumerable<double> expected, IEnumerable<double> actual) =>
        10 * Math.Log10(expected.Zip(actual, (e, a) => (e - a) * (e - a)).Sum() / expected.Sum(e => e * e));

    public static double CentsFrom(this double? hz, double expectedHz) =>
        Math.Abs(1200 * Math.Log2((hz ?? double.NaN) / expectedHz));

    /// <summary>The same samples, handed out in blocks of random sizes.</summary>
    public static Signal InRandomBlocks(float[] samples, int rate, int seed) =>
        Signal.FromReader(() => new Dribble(samples, new(seed)), rate);

    private sealed class Dribble(float[] source, Random random) : SampleReader
    {
        private int position;

        public override int Read(Span<float> samples)
        {
            int count = Math.Min(Math.Min(samples.Length, source.Length - position), 1 + random.Next(1 << random.Next(13)));
            source.AsSpan(position, count).CopyTo(samples);
            position += count;
            return count;
        }
    }
}
