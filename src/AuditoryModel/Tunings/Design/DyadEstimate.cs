using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// A fast stand-in for <see cref="TriadIndex.Score"/> on twelve notes. A chord's value is estimated from tables of its dyads,
/// scaled to fit the catalogued temperaments. For a pair sum that is all but exact, and <see cref="OffsetsAt"/> removes the
/// remaining error near one tuning. A tuning is given as each key's deviation from equal temperament, in cents.
/// </summary>
internal sealed class DyadEstimate
{
    private readonly TriadIndex index;
    private readonly Voicing[] voicings;
    private readonly Dyad[] dyads;
    private readonly (int[] Dyads, double Scale)[] chords;

    public DyadEstimate(TriadIndex index, IReadOnlyList<double[]> samples)
    {
        this.index = index;
        voicings = [.. index.Repertoire.Groups.SelectMany(group => group.Voicings)];
        var tables = new Dictionary<(int, int), Table>();
        var numbers = new Dictionary<Dyad, int>();
        chords = Array.ConvertAll(voicings, voicing =>
        {
            int[] notes = [0, .. voicing.Semitones];
            int bass = ChordFinder.Key(voicing.Bass);
            return ((from low in notes from high in notes where low < high select Number(bass, low, high)).ToArray(), 1.0);
        });
        dyads = [.. numbers.Keys];
        FitScales(samples);

        int Number(int bass, int low, int high)
        {
            if (!tables.TryGetValue((low, high), out var table))
                tables[(low, high)] = table = new(index, low, high - low);
            var dyad = new Dyad((bass + low) % 12, (bass + high) % 12, table);
            return numbers.TryAdd(dyad, numbers.Count) ? numbers.Count - 1 : numbers[dyad];
        }
    }

    /// <summary>The work in one estimate, in table look-ups and additions.</summary>
    public int Cost => 4 * dyads.Length + chords.Sum(chord => chord.Dyads.Length + 4);

    /// <summary>Room for <see cref="Score"/> to work in.</summary>
    public double[] NewWork() => new double[chords.Length + dyads.Length];

    /// <summary>What to add to each chord's estimate to make it exact for one tuning.</summary>
    public double[] OffsetsAt(double[] deviations) =>
        [.. Exact(deviations).Zip(Estimates(deviations), (exact, estimate) => exact - estimate)];

    [MethodImpl(Jit.Kernel)]
    public TuningScore Score(double[] deviations, double[] offsets, double[] work)
    {
        Span<double> ofDyads = work.AsSpan(chords.Length);
        for (int d = 0; d < dyads.Length; d++)
            ofDyads[d] = dyads[d].Table.At(deviations[dyads[d].High] - deviations[dyads[d].Low]);
        for (int c = 0; c < chords.Length; c++)
        {
            double sum = 0;
            foreach (int d in chords[c].Dyads)
                sum += ofDyads[d];
            work[c] = chords[c].Scale * sum + offsets[c];
        }

        return TriadIndex.Combine(index.Repertoire.Groups, work);
    }

    private double[] Exact(double[] deviations) => [.. voicings.Select(index.Valuer(TuningDesigner.FromDeviations(deviations)))];

    private double[] Estimates(double[] deviations)
    {
        double[] work = NewWork();
        Score(deviations, new double[chords.Length], work);
        return work[..chords.Length];
    }

    /// <summary>
    /// One least-squares slope for each kind of chord, since most models normalise a chord otherwise than a dyad.
    /// </summary>
    private void FitScales(IReadOnlyList<double[]> samples)
    {
        var points = Cores.Map(samples, sample => Estimates(sample).Zip(Exact(sample)).ToArray());
        int first = 0;
        foreach (int count in index.Repertoire.Groups.Select(group => group.Voicings.Length))
        {
            var pairs = points.SelectMany(sample => sample.Skip(first).Take(count)).ToList();
            double x = pairs.Average(pair => pair.First), y = pairs.Average(pair => pair.Second);
            double variance = pairs.Sum(pair => Math.Pow(pair.First - x, 2)),
                covariance = pairs.Sum(pair => (pair.First - x) * (pair.Second - y));
            for (int end = first + count; first < end; first++)
                chords[first].Scale = variance > 1e-20 ? covariance / variance : 0;
        }
    }

    private readonly record struct Dyad(int Low, int High, Table Table);

    /// <summary>
    /// One dyad against its deviation, filled as it is visited. A node lies on the pure interval, where the curve has a cusp.
    /// </summary>
    private sealed class Table
    {
        private const double Reach = 2 * TuningDesigner.MostCents + 20;
        private readonly double[] values;
        private readonly double step;
        private readonly double lowest;
        private readonly Func<double, double> measure;

        public Table(TriadIndex index, int lowSemitones, int semitones)
        {
            step = index.Model.Info.Family is ModelFamily.Auditory or ModelFamily.Composite or ModelFamily.SoundQuality
                ? 2
                : 0.25;
            lowest = ChordFinder.PureCents(semitones) - 100 * semitones - Reach;
            values = new double[(int)(2 * Reach / step) + 2];
            Array.Fill(values, double.NaN);
            measure = deviation => index.Measure(100 * lowSemitones, 100 * (lowSemitones + semitones) + deviation);
        }

        public double At(double deviation)
        {
            double place = (deviation - lowest) / step;
            return double.Lerp(Node((int)place), Node((int)place + 1), place - (int)place);
        }

        private double Node(int node) => double.IsNaN(values[node]) ? values[node] = measure(lowest + node * step) : values[node];
    }
}
