using System.Numerics;
using System.Runtime.CompilerServices;

namespace AuditoryModel;

/// <summary>
/// A least-squares fit of a few steady sinusoids to a run of bins, by variable projection (Golub and Pereyra 1973, with
/// Kaufman's Jacobian): the amplitudes are solved for, and Levenberg-Marquardt steps move the frequencies. Frequencies
/// are in bins of the window, counted from the start of the run.
/// </summary>
internal sealed class SinusoidFit
{
    public const int MostSinusoids = 8;
    public const int MostBins = 192;
    private const int MostSteps = 30;

    private readonly Complex[] observed = new Complex[MostBins];
    private readonly Complex[] residual = new Complex[MostBins];
    private readonly double[] basis = new double[MostSinusoids * MostBins];
    private readonly double[] slopes = new double[MostSinusoids * MostBins];
    private readonly double[] triangle = new double[MostSinusoids * MostSinusoids];
    private readonly double[] curvature = new double[MostSinusoids * MostSinusoids];
    private readonly double[] gradient = new double[MostSinusoids];
    private readonly double[] positions = new double[MostSinusoids];
    private readonly Complex[] amplitudes = new Complex[MostSinusoids];
    private int bins;
    private double padding;

    public int Count { get; private set; }

    /// <summary>The frequencies, rising.</summary>
    public ReadOnlySpan<double> Positions => positions.AsSpan(0, Count);

    /// <summary>The height that each would have alone in the spectrum, with its phase at the frame's centre.</summary>
    public ReadOnlySpan<Complex> Amplitudes => amplitudes.AsSpan(0, Count);

    /// <summary>The power in the bins that the sinusoids leave unexplained.</summary>
    public double Misfit { get; private set; }

    /// <summary>Starts on new bins, with no sinusoids.</summary>
    public void Load(ReadOnlySpan<Complex> run, double binsPerWindowBin)
    {
        padding = binsPerWindowBin;
        bins = run.Length;
        Count = 0;

        // With time counted from the frame's centre, the window's transform is real.
        var turn = Complex.FromPolarCoordinates(1, Math.PI / padding);
        var phase = Complex.One;
        for (int k = 0; k < bins; k++)
        {
            observed[k] = run[k] * phase;
            phase *= turn;
        }
    }

    public void Add(double position)
    {
        positions[Count] = position;
        Count++;
    }

    /// <summary>Adds a sinusoid where most is unexplained, and parts any that have run together for want of it.</summary>
    public void AddAtWorstBin()
    {
        const double LeastStartGap = 0.3;
        int worst = 0;
        for (int k = 1; k < bins; k++)
            worst = Inner(residual[k], residual[k]) > Inner(residual[worst], residual[worst]) ? k : worst;
        Add(worst / padding);
        positions.AsSpan(0, Count).Sort();
        for (int i = 1; i < Count; i++)
            positions[i] = Math.Max(positions[i], positions[i - 1] + LeastStartGap);
    }

    /// <summary>Moves the frequencies until the misfit stops falling.</summary>
    public void Refine()
    {
        const double LongestStep = 1;
        Span<double> start = stackalloc double[Count];
        Span<double> step = stackalloc double[Count];
        double damping = 1e-4;
        Project();
        for (int tries = 0; tries < MostSteps; tries++)
        {
            double before = Misfit;
            gradient.AsSpan(0, Count).CopyTo(step);
            Solve(step, damping);
            if (!(Dot(step, gradient) > 1e-3 * before))
                return;
            Positions.CopyTo(start);
            for (int i = 0; i < Count; i++)
                positions[i] += Math.Clamp(step[i], -LongestStep, LongestStep);
            positions.AsSpan(0, Count).Sort();
            Project();
            if (Misfit < before)
            {
                damping /= 10;
                continue;
            }

            start.CopyTo(positions);
            Project();
            damping = Math.Max(1e-4, 30 * damping);
        }
    }

    /// <summary>How far a frequency can move, the others following, before the misfit doubles.</summary>
    public double Leeway(int index)
    {
        Span<double> column = stackalloc double[Count];
        column.Clear();
        column[index] = 1;
        Solve(column, damping: 0);
        return Math.Sqrt(Misfit * column[index]);
    }

    private static double Inner(Complex a, Complex b) => a.Real * b.Real + a.Imaginary * b.Imaginary;

    [MethodImpl(Jit.Kernel)]
    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int k = 0; k < a.Length; k++)
            sum += a[k] * b[k];
        return sum;
    }

    /// <summary>Takes out of a vector its part along a unit vector, and returns that part's length.</summary>
    [MethodImpl(Jit.Kernel)]
    private static double Remove(Span<double> vector, ReadOnlySpan<double> unit)
    {
        double along = Dot(vector, unit);
        for (int k = 0; k < vector.Length; k++)
            vector[k] -= along * unit[k];
        return along;
    }

    private Span<double> Row(double[] matrix, int index) => matrix.AsSpan(index * bins, bins);

    [MethodImpl(Jit.Kernel)]
    private Complex ResidualAlong(ReadOnlySpan<double> vector)
    {
        double real = 0;
        double imaginary = 0;
        for (int k = 0; k < vector.Length; k++)
        {
            real += vector[k] * residual[k].Real;
            imaginary += vector[k] * residual[k].Imaginary;
        }

        return new(real, imaginary);
    }

    /// <summary>Finds the amplitudes and the misfit at the present frequencies, by Gram-Schmidt.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Project()
    {
        observed.AsSpan(0, bins).CopyTo(residual);
        for (int i = 0; i < Count; i++)
        {
            var lobe = Row(basis, i);
            WindowLobe.Sample(-positions[i], 1 / padding, lobe, Row(slopes, i));
            for (int j = 0; j < i; j++)
                triangle[j * Count + i] = Remove(lobe, Row(basis, j));
            double norm = Math.Sqrt(Dot(lobe, lobe));
            triangle[i * Count + i] = norm;
            foreach (ref double value in lobe)
                value /= norm;
            var along = amplitudes[i] = ResidualAlong(lobe);
            for (int k = 0; k < lobe.Length; k++)
                residual[k] = new(residual[k].Real - lobe[k] * along.Real, residual[k].Imaginary - lobe[k] * along.Imaginary);
        }

        for (int i = Count - 1; i >= 0; i--)
        {
            for (int j = i + 1; j < Count; j++)
                amplitudes[i] -= triangle[i * Count + j] * amplitudes[j];
            amplitudes[i] /= triangle[i * Count + i];
        }

        Misfit = 0;
        foreach (var left in residual.AsSpan(0, bins))
            Misfit += Inner(left, left);
        Linearise();
    }

    /// <summary>Sets up the normal equations of a step in the frequencies.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Linearise()
    {
        for (int i = 0; i < Count; i++)
        {
            var slope = Row(slopes, i);
            for (int j = 0; j < Count; j++)
                Remove(slope, Row(basis, j));
            gradient[i] = -Inner(amplitudes[i], ResidualAlong(slope));
            for (int j = 0; j <= i; j++)
            {
                curvature[i * Count + j] = Dot(slope, Row(slopes, j)) * Inner(amplitudes[i], amplitudes[j]);
                curvature[j * Count + i] = curvature[i * Count + j];
            }
        }
    }

    /// <summary>Solves the normal equations in place. They are positive definite, so elimination needs no pivots.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Solve(Span<double> vector, double damping)
    {
        int n = Count;
        Span<double> matrix = stackalloc double[MostSinusoids * MostSinusoids];
        curvature.CopyTo(matrix);
        for (int i = 0; i < n; i++)
            matrix[i * n + i] *= 1 + damping;
        for (int i = 0; i < n; i++)
        {
            for (int row = i + 1; row < n; row++)
            {
                double factor = matrix[row * n + i] / matrix[i * n + i];
                for (int column = i; column < n; column++)
                    matrix[row * n + column] -= factor * matrix[i * n + column];
                vector[row] -= factor * vector[i];
            }
        }

        for (int i = n - 1; i >= 0; i--)
        {
            for (int column = i + 1; column < n; column++)
                vector[i] -= matrix[i * n + column] * vector[column];
            vector[i] /= matrix[i * n + i];
        }
    }
}
