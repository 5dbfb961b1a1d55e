using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>What a model adds for one partial paired with a vector of higher ones.</summary>
internal interface IPairTerm
{
    /// <param name="lowHz">The lower partial.</param>
    /// <param name="lowWeight">Its weight.</param>
    /// <param name="highHz">The next partials, rising.</param>
    /// <param name="highWeight">Their weights.</param>
    /// <param name="index">The place of the first of them in the set.</param>
    /// <param name="isLast">Set where no higher partial can add anything.</param>
    Vector<double> Of(
        double lowHz, double lowWeight, Vector<double> highHz, Vector<double> highWeight, int index, out bool isLast);
}

/// <summary>A model that sums the roughness of every unordered pair of partials. A sound without a pair scores 0.</summary>
public abstract record PairModel : Model
{
    private protected PairModel()
    {
    }

    /// <summary>
    /// Leaves out the pairs within one tone of a chord, as Tong and Tojo and Blatnik's curves do.
    /// In a recording the tones are not known, and every pair counts.
    /// </summary>
    public bool CrossToneOnly { get; init; }

    internal override int NewestRevision => 2;

    internal override ModelInput Input => Revision == 1 ? PartialsInput.Peaks : PartialsInput.Default;

    internal sealed override double Read(PartialSet partials) =>
        Sum(MergesPartials && !CrossToneOnly ? partials.Merged : partials);

    /// <summary>Whether partials of different tones that coincide become one.</summary>
    private protected virtual bool MergesPartials => true;

    private protected static double Highest(Vector<double> lanes) => lanes[Vector<double>.Count - 1];

    private protected abstract double Sum(PartialSet partials);

    /// <summary>The partials are in order, so each is paired only with the higher ones within its reach.</summary>
    [MethodImpl(Jit.Kernel)]
    private protected double SumPairs<TTerm>(PartialSet partials, double[] weights, TTerm term)
        where TTerm : struct, IPairTerm
    {
        int count = partials.Count;
        double[] hz = partials.Hz;
        if (count < 2)
            return 0;

        // Lanes past the end are masked, but ordinary values keep them off the slow paths of Exp and Log.
        hz.AsSpan(count, Vector<double>.Count).Fill(hz[count - 1]);
        weights.AsSpan(count, Vector<double>.Count).Fill(1);
        Vector<double> sum = default;
        for (int i = 0; i < count - 1; i++)
        {
            var skippedTone = new Vector<long>(CrossToneOnly ? partials.ToneOf[i] : -1);
            bool isLast = weights[i] == 0;
            for (int j = i + 1; j < count && !isLast; j += Vector<double>.Count)
            {
                var terms = term.Of(hz[i], weights[i], new(hz, j), new(weights, j), j, out isLast);
                var counts = Vector.LessThan(Vector<long>.Indices, new(count - j))
                    & ~Vector.Equals(new(partials.ToneOf, j), skippedTone);
                sum += Vector.ConditionalSelect(counts, terms, default(Vector<double>));
            }
        }

        return Vector.Sum(sum);
    }
}
