using System.Numerics;

namespace AuditoryModel.Fitting;

/// <summary>
/// Instruments made of sines, with spectra far more varied than a sound font's: resonances, weak fundamentals, weak even
/// harmonics, stiff strings, and partials that waver or die at their own rates.
/// </summary>
internal static class InventedInstruments
{
    private const int Block = 64;

    public static Instrument Create(Random random)
    {
        bool isPlain = random.Chance(0.12);
        bool isPiano = !isPlain && random.Chance(0.15);
        bool decays = isPiano || (!isPlain && random.Chance(0.3));
        var recipe = new Recipe
        {
            RolloffDb = isPlain ? random.OneOf([3.0, 6, 6, 6, 12]) : random.Between(2, 12),
            Harmonics = isPlain ? random.OneOf([1, 1, 3, 6, 11, 60, 60]) : 60,
            EvenDb = !isPlain && !isPiano && random.Chance(0.18) ? random.Between(-30, -8) : 0,
            CutoffHz = isPlain ? 1 : random.Scale(40, isPiano ? 180 : 400),
            ScatterDb = isPlain ? 0 : random.Between(1, 6),
            WaverDb = isPlain ? 0 : random.Between(0, isPiano ? 5 : 2.5),
            Resonances = [.. Enumerable.Range(0, isPlain ? 0 : random.Next(4))
                .Select(_ => (random.Scale(300, 3500), random.Between(0.1, 0.5), random.Between(4, 20)))],
            FallDbPerSecond = decays ? random.Scale(4, isPiano ? 16 : 30) : 0,
            Stiffness = isPiano ? random.Scale(1e-4, 4e-4) : decays && random.Chance(0.5) ? random.Scale(1e-5, 2e-4) : 0,
            StrikePlace = decays && random.Chance(0.7) ? random.Between(0.08, isPiano ? 0.14 : 0.3) : null,
            AttackSeconds = decays || isPlain ? 0.003 : random.Scale(0.01, 0.12),
            Breath = isPlain ? 0 : Draws.Gain(random.Between(-60, -22)),
        };
        int lowest = isPlain || isPiano ? 21 : random.Next(24, 56);
        int highest = isPlain || isPiano ? 108 : lowest + random.Next(36, 52);
        var keys = Enumerable.Range(lowest, highest - lowest + 1).Where(key => (key - lowest) % 4 == 0);
        return new(
            isPiano ? InstrumentKind.Piano : decays ? InstrumentKind.Struck : InstrumentKind.Sustained,
            [.. keys.Select(key => NoteSample.Of(key, Play(recipe, key, random))).OfType<NoteSample>()]);
    }

    private static float[] Play(Recipe recipe, int key, Random random)
    {
        var samples = new float[NoteSample.Length];
        double fundamentalHz = PitchGrid.HzOfMidi(key);
        double stiffness = recipe.Stiffness * Math.Pow(2, Math.Max(0, key - 55) / 12.0);
        for (int n = 1; n <= recipe.Harmonics; n++)
        {
            double hz = n * fundamentalHz * Math.Sqrt((1 + stiffness * n * n) / (1 + stiffness));
            if (hz > 7000)
                break;
            double db = -recipe.RolloffDb * Math.Log2(n) - 10 * Math.Log10(1 + Math.Pow(recipe.CutoffHz / hz, 4))
                + recipe.Resonances.Sum(peak => peak.Db * Math.Exp(-Math.Pow(Math.Log2(hz / peak.Hz) / peak.Octaves, 2)))
                + (n % 2 == 0 ? recipe.EvenDb * Math.Min(1, 3.0 / n) : 0) + random.Normal(recipe.ScatterDb);
            if (recipe.StrikePlace is { } place)
                db += 20 * Math.Log10(Math.Abs(Math.Sin(Math.PI * n * place)) + 0.1);
            AddPartial(samples, hz, db, recipe, random);
        }

        double rms = SampleStatistics.Of(samples.AsSpan(0, NoteSample.RateHz / 4)).Rms;
        double noise = 0;
        for (int i = 0; i < samples.Length; i++)
        {
            double seconds = (double)i / NoteSample.RateHz;
            noise = 0.7 * noise + random.Between(-1, 1);
            double breath = recipe.FallDbPerSecond > 0 ? 6 * Math.Max(0, 1 - seconds / 0.06) : 1;
            samples[i] = (float)(Math.Min(1, seconds / recipe.AttackSeconds) * (samples[i] + rms * recipe.Breath * breath * noise));
        }

        return samples;
    }

    private static void AddPartial(float[] samples, double hz, double db, Recipe recipe, Random random)
    {
        double fallDb = recipe.FallDbPerSecond * (0.6 + hz / 1200) * random.Scale(0.6, 1.6);
        double waverHz = random.Scale(0.3, recipe.FallDbPerSecond > 0 ? 2 : 6);
        double waverPhase = random.Between(0, 2 * Math.PI);
        var turn = Complex.FromPolarCoordinates(1, 2 * Math.PI * hz / NoteSample.RateHz);
        var phase = Complex.FromPolarCoordinates(1, random.Between(0, 2 * Math.PI));
        for (int start = 0; start < samples.Length; start += Block)
        {
            double seconds = (double)start / NoteSample.RateHz;
            double gain = Draws.Gain(db - fallDb * seconds + recipe.WaverDb * Math.Sin(2 * Math.PI * waverHz * seconds + waverPhase));
            for (int i = start; i < Math.Min(start + Block, samples.Length); i++, phase *= turn)
                samples[i] += (float)(gain * phase.Real);
        }
    }

    private sealed record Recipe
    {
        public double RolloffDb { get; init; }

        public int Harmonics { get; init; }

        public double EvenDb { get; init; }

        public double CutoffHz { get; init; }

        public double ScatterDb { get; init; }

        public double WaverDb { get; init; }

        public (double Hz, double Octaves, double Db)[] Resonances { get; init; } = [];

        public double FallDbPerSecond { get; init; }

        public double Stiffness { get; init; }

        /// <summary>Where a string is struck, as a share of its length. Harmonics with a node there are weak.</summary>
        public double? StrikePlace { get; init; }

        public double AttackSeconds { get; init; }

        public double Breath { get; init; }
    }
}
