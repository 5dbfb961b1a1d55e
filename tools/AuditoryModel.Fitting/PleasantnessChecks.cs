using System.Numerics;

namespace AuditoryModel.Fitting;

/// <summary>What a model of pleasantness should do whatever the ratings say: order chords, move smoothly, ignore phase.</summary>
internal static class PleasantnessChecks
{
    /// <summary>C3, C4 and C5.</summary>
    public static readonly int[] Roots = [48, 60, 72];

    private static readonly int[][] Chords = [[0, 7], [0, 10], [0, 6], [0, 4, 7], [0, 3, 7], [0, 3, 6], [0, 4, 8]];

    /// <summary>The fifth over the minor seventh and the tritone; major and minor over diminished and augmented.</summary>
    private static readonly (int Better, int Worse)[] Orderings = [(0, 1), (0, 2), (3, 5), (3, 6), (4, 5), (4, 6)];

    /// <summary>By how much each ordering holds, given the value of a chord in semitones above its root.</summary>
    public static double[] Margins(Func<int[], double> value)
    {
        double[] values = Array.ConvertAll(Chords, chord => value(chord));
        return Array.ConvertAll(Orderings, pair => values[pair.Better] - values[pair.Worse]);
    }

    public static double LeastMargin(Model model, Timbre timbre) => Roots.Min(root => Margins(chord =>
    {
        var notes = Chord.FromHz([.. chord.Select(step => Note.FromMidi(root + step).EqualTemperedHz)]);
        return model.Measure(Sound.Of(notes, timbre));
    }).Min());

    /// <summary>The largest change between neighbouring whole cents.</summary>
    public static double LargestStep(Model model, Timbre timbre, int root, int fromCents, int toCents)
    {
        var sweep = new Sweep(Note.FromMidi(root).EqualTemperedHz) { Timbre = timbre };
        var cents = Enumerable.Range(fromCents, toCents - fromCents + 1).Select(cent => (double)cent);
        var values = Curve.At(sweep, cents, model)[0].Values;
        return values.Zip(values.Skip(1), (before, after) => Math.Abs(after - before)).Max();
    }

    /// <summary>The range of the values over sine phase and eight draws of a phase for each partial of each tone.</summary>
    public static double PhaseRange(Model model, Timbre timbre, string chord)
    {
        var partials = Sound.Of(Chord.Parse(chord), timbre).Tones!.SelectMany(tone => tone.Partials).ToList();
        double[] values = Cores.Map([.. Enumerable.Range(0, 9)], seed =>
        {
            var random = new Random(seed);
            var samples = new float[ModelRate.Hz];
            foreach (var partial in partials)
            {
                double phase = seed == 0 ? 0 : 2 * Math.PI * random.NextDouble();
                var phasor = Complex.FromPolarCoordinates(partial.Amplitude, phase);
                var turn = Complex.FromPolarCoordinates(1, 2 * Math.PI * partial.FrequencyHz / ModelRate.Hz);
                for (int n = 0; n < samples.Length; n++)
                {
                    samples[n] += (float)phasor.Imaginary;
                    phasor *= turn;
                }
            }

            return model.Measure(Sound.Of(Signal.FromSamples(samples, ModelRate.Hz)));
        });
        return values.Max() - values.Min();
    }
}
