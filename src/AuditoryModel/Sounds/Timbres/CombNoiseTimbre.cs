namespace AuditoryModel;

/// <summary>Noise plus its echo one period later, with the delay exact to a fraction of a sample.</summary>
internal sealed class CombNoiseTimbre() : Timbre("comb-noise")
{
    internal override Partial[]? Partials(double fundamentalHz) => null;

    internal override IEnumerable<Voice> Play(Chord chord, int sampleRate) =>
        chord.FrequenciesHz.Select((hz, seed) => new EchoedNoise(sampleRate / hz, seed));

    private sealed class EchoedNoise : Voice
    {
        private const int Reach = 16;
        private readonly double[] fractionalDelay = new double[2 * Reach];
        private readonly double[] noise;
        private readonly Random random;
        private int oldest;

        public EchoedNoise(double delaySamples, int seed)
        {
            random = new Random(seed);
            noise = new double[(int)delaySamples + 2 * Reach];
            for (int n = 0; n < noise.Length; n++)
                noise[n] = random.NextDouble() - 0.5;
            for (int n = 0; n < fractionalDelay.Length; n++)
                fractionalDelay[n] = Windows.KaiserSinc(n - Reach + delaySamples % 1, 0.5, Reach, 6);
            Windows.Normalise(fractionalDelay);
        }

        public override void AddTo(Span<float> block)
        {
            foreach (ref float sample in block)
            {
                double sum = noise[(oldest + noise.Length - Reach) % noise.Length];
                for (int n = 0; n < fractionalDelay.Length; n++)
                    sum += fractionalDelay[n] * noise[(oldest + n) % noise.Length];
                sample += (float)sum;
                noise[oldest] = random.NextDouble() - 0.5;
                oldest = (oldest + 1) % noise.Length;
            }
        }
    }
}
