namespace AuditoryModel;

/// <summary>One model's values for a fixed tone and two swept ones, as in Tong and Tojo's Figure 3.</summary>
public sealed class TriadSurface
{
    private readonly double[][] lowerHalf;

    private TriadSurface(Sweep sweep, Model model, double[] cents, double[][] lowerHalf) =>
        (Sweep, Model, Cents, this.lowerHalf) = (sweep, model, cents, lowerHalf);

    /// <summary>What was swept.</summary>
    public Sweep Sweep { get; }

    /// <summary>What was measured.</summary>
    public Model Model { get; }

    /// <summary>The intervals of either swept tone.</summary>
    public IReadOnlyList<double> Cents { get; }

    /// <summary>The value with the swept tones at two of <see cref="Cents"/>, in either order.</summary>
    public double this[int first, int second] => lowerHalf[Math.Max(first, second)][Math.Min(first, second)];

    /// <summary>The surfaces of several models, computed together on all cores.</summary>
    /// <exception cref="BadInputException">The grid has too many points, or leaves the range of tones.</exception>
    public static IReadOnlyList<TriadSurface> Of(Sweep sweep, params IReadOnlyList<Model> models)
    {
        double[] cents = sweep.Steps(dimensions: 2);
        double[][][] rows = Cores.Map(
            [.. Enumerable.Range(0, cents.Length)],
            row => Array.ConvertAll(cents[..(row + 1)], lower => Models.Measure(sweep.SoundAt(lower, cents[row]), models)));
        return [.. models.Select((model, m) =>
            new TriadSurface(sweep, model, cents, [.. rows.Select(row => Array.ConvertAll(row, point => point[m]))]))];
    }
}
