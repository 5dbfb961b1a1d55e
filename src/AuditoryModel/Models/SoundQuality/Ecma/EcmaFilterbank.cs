using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>
/// The auditory filters of clause 5.1.4 with one band in each lane. It keeps one block of each band's envelope and
/// rectified energy, with one value for each run of 32 samples.
/// </summary>
/// <remarks>
/// A band's impulse response is the real part of <c>n⁴·pⁿ</c>. As in <see cref="GammatoneBank"/>, the state is divided by
/// <c>pⁿ</c> within a run, which leaves five running sums. Their impulse responses are the binomials C(n, 0) to C(n, 4), and
/// n⁴ = C(n, 1) + 14 C(n, 2) + 36 C(n, 3) + 24 C(n, 4).
/// The complex filter's magnitude is not the envelope: the low bands pass negative frequencies too, which would make a pure
/// bass tone rough. So the input's Hilbert transform goes through the same filters.
/// </remarks>
internal sealed class EcmaFilterbank
{
    public const int Run = 32;
    public const int RunsPerBlock = 512;

    private const int StateRows = 10;

    // For each sample the factors into and out of the run's frame, and then the turn from one run to the next.
    private const int TableRows = 4 * Run + 2;

    // At -120 dB SPL, this keeps the state and its squares out of the slow denormal range during silence.
    private const float Rest = 1e-6f;
    private static readonly AlignedBuffer<float>?[] Tables = new AlignedBuffer<float>?[3];
    private readonly AlignedBuffer<float> table;
    private readonly AlignedBuffer<float> state;
    private readonly AlignedBuffer<float> squaredEnvelopes;
    private readonly AlignedBuffer<float> energies;

    public EcmaFilterbank(VectorWidth width)
    {
        Layout = new([.. Enumerable.Range(0, EcmaBands.Count).Select(EcmaBands.CentreHz)], width);
        int slot = BitOperations.Log2((uint)width / 4);
        Tables[slot] ??= Design(Layout);
        table = Tables[slot]!;
        int lanes = Layout.Groups * Layout.Lanes;
        state = new(2 * StateRows * lanes);
        squaredEnvelopes = new(RunsPerBlock * lanes);
        energies = new(RunsPerBlock * lanes);
    }

    public ChannelLayout Layout { get; }

    /// <summary>The runs so far. Run <c>r</c> is kept in row <c>r % RunsPerBlock</c>.</summary>
    public long Runs { get; private set; }

    /// <summary>One vector for each run: the square of the envelope at its first sample.</summary>
    public Span<float> SquaredEnvelopes(int group) => squaredEnvelopes.Part(group, RunsPerBlock * Layout.Lanes);

    /// <summary>One vector for each run: the sum of the squares of the half-wave rectified output.</summary>
    public Span<float> Energies(int group) => energies.Part(group, RunsPerBlock * Layout.Lanes);

    /// <summary>Takes a whole number of runs of the pressure and of its Hilbert transform.</summary>
    public void Process(ReadOnlySpan<float> pressure, ReadOnlySpan<float> quadrature)
    {
        for (int group = 0; group < Layout.Groups; group++)
        {
            Process<InPhase>(group, pressure);
            Process<Quadrature>(group, quadrature);
        }

        Runs += pressure.Length / Run;
    }

    private static AlignedBuffer<float> Design(ChannelLayout layout)
    {
        var table = new AlignedBuffer<float>(layout.Groups * TableRows * layout.Lanes);
        for (int band = 0; band < layout.Groups * layout.Lanes; band++)
        {
            // Spare lanes repeat the last band.
            int source = Math.Min(band, EcmaBands.Count - 1);
            double timeConstantSeconds = 70.0 / 512 / EcmaBands.BandwidthHz(source);
            double decay = Math.Exp(-1 / (EcmaBands.RateHz * timeConstantSeconds));
            double gain = 2 * Math.Pow(1 - decay, 5) / (decay * (1 + decay * (11 + decay * (11 + decay))));
            var pole = Complex.FromPolarCoordinates(decay, 2 * Math.PI * layout.CentresHz[source] / EcmaBands.RateHz);
            void Put(int row, Complex value)
            {
                var rows = table.Part(band / layout.Lanes, TableRows * layout.Lanes);
                rows[row * layout.Lanes + band % layout.Lanes] = (float)value.Real;
                rows[(row + 1) * layout.Lanes + band % layout.Lanes] = (float)value.Imaginary;
            }

            var power = Complex.One;
            for (int n = 0; n < Run; n++)
            {
                Put(4 * n, gain / power);
                Put(4 * n + 2, Complex.Conjugate(power));
                power *= pole;
            }

            Put(4 * Run, power);
        }

        return table;
    }

    [MethodImpl(Jit.Inline)]
    private static TLanes FourthPower<TLanes>(TLanes first, TLanes second, TLanes third, TLanes fourth)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        var sum = TLanes.MulAdd(second, TLanes.All(14), first);
        sum = TLanes.MulAdd(third, TLanes.All(36), sum);
        return TLanes.MulAdd(fourth, TLanes.All(24), sum);
    }

    [MethodImpl(Jit.Inline)]
    private static void Turn<TLanes>(Span<TLanes> saved, int row, TLanes re, TLanes im, TLanes cos, TLanes sin)
        where TLanes : unmanaged, ILanes<TLanes, float>
    {
        saved[row] = re * cos - im * sin;
        saved[row + 1] = TLanes.MulAdd(re, sin, im * cos);
    }

    /// <summary>Steps through one run, and returns its rectified energy if the input is the pressure itself.</summary>
    [MethodImpl(Jit.Kernel)]
    private static TLanes Advance<TLanes, TPart>(ReadOnlySpan<float> run, ReadOnlySpan<TLanes> rows, Span<TLanes> saved)
        where TLanes : unmanaged, ILanes<TLanes, float>
        where TPart : struct
    {
        var re0 = saved[0];
        var im0 = saved[1];
        var re1 = saved[2];
        var im1 = saved[3];
        var re2 = saved[4];
        var im2 = saved[5];
        var re3 = saved[6];
        var im3 = saved[7];
        var re4 = saved[8];
        var im4 = saved[9];
        TLanes energy = default;
        ref TLanes row = ref MemoryMarshal.GetReference(rows);
        foreach (float value in run)
        {
            re4 += re3;
            im4 += im3;
            re3 += re2;
            im3 += im2;
            re2 += re1;
            im2 += im1;
            re1 += re0;
            im1 += im0;
            var sample = TLanes.All(value + Rest);
            re0 = TLanes.MulAdd(sample, row, re0);
            im0 = TLanes.MulAdd(sample, Unsafe.Add(ref row, 1), im0);
            if (typeof(TPart) == typeof(InPhase))
            {
                var output = FourthPower(re1, re2, re3, re4) * Unsafe.Add(ref row, 2);
                output = TLanes.MulAdd(FourthPower(im1, im2, im3, im4), Unsafe.Add(ref row, 3), output);
                output = TLanes.Max(output, default);
                energy = TLanes.MulAdd(output, output, energy);
            }

            row = ref Unsafe.Add(ref row, 4);
        }

        var cos = row;
        var sin = Unsafe.Add(ref row, 1);
        Turn(saved, 0, re0, im0, cos, sin);
        Turn(saved, 2, re1, im1, cos, sin);
        Turn(saved, 4, re2, im2, cos, sin);
        Turn(saved, 6, re3, im3, cos, sin);
        Turn(saved, 8, re4, im4, cos, sin);
        return energy;
    }

    private void Process<TPart>(int group, ReadOnlySpan<float> input)
        where TPart : struct
    {
        if (Layout.Width == VectorWidth.Bits512)
            Process<Lanes512<float>, TPart>(group, input);
        else if (Layout.Width == VectorWidth.Bits256)
            Process<Lanes256<float>, TPart>(group, input);
        else
            Process<Lanes128<float>, TPart>(group, input);
    }

    [MethodImpl(Jit.Kernel)]
    private void Process<TLanes, TPart>(int group, ReadOnlySpan<float> input)
        where TLanes : unmanaged, ILanes<TLanes, float>
        where TPart : struct
    {
        bool inPhase = typeof(TPart) == typeof(InPhase);
        var rows = MemoryMarshal.Cast<float, TLanes>(table.Span).Slice(group * TableRows, TableRows);
        var saved = MemoryMarshal.Cast<float, TLanes>(state.Span).Slice((2 * group + (inPhase ? 0 : 1)) * StateRows, StateRows);
        var squares = MemoryMarshal.Cast<float, TLanes>(SquaredEnvelopes(group));
        var sums = MemoryMarshal.Cast<float, TLanes>(Energies(group));
        for (int run = 0; run < input.Length / Run; run++)
        {
            // An input has no effect until the sample after it, so the state alone gives the run's first output.
            var first = FourthPower(saved[2] + saved[0], saved[4] + saved[2], saved[6] + saved[4], saved[8] + saved[6]);
            var energy = Advance<TLanes, TPart>(input.Slice(run * Run, Run), rows, saved);
            int slot = (int)((Runs + run) % RunsPerBlock);
            squares[slot] = TLanes.MulAdd(first, first, inPhase ? default : squares[slot]);
            if (inPhase)
                sums[slot] = energy;
        }
    }

    // As type arguments, these have the loop compiled once for each, without a branch.
    private readonly struct InPhase;

    private readonly struct Quadrature;
}
