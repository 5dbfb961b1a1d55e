using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AuditoryModel;

/// <summary>Convolves one stream with <see cref="EarResponse"/>, a block at a time.</summary>
internal abstract class EarFilter
{
    public const int BlockLength = 2048;

    public static EarFilter Create(VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => new Polyphase<Lanes512<double>>(),
        VectorWidth.Bits256 => new Polyphase<Lanes256<double>>(),
        _ => new Polyphase<Lanes128<double>>(),
    };

    /// <summary>Filters <see cref="BlockLength"/> samples in place.</summary>
    public abstract void Process(Span<float> block);

    public abstract void Reset();

    /// <summary>
    /// Overlap-save with consecutive samples in the lanes. Each lane is one polyphase component, so the transforms
    /// need no shuffles, and the product of spectra becomes a small Toeplitz matrix per bin. The two halves of a block
    /// travel as the real and the imaginary part. It works in double precision because the filter spans 76 dB: the
    /// rounding noise of a float transform would reach -90 dB in the outermost channels.
    /// </summary>
    private sealed class Polyphase<TLanes> : EarFilter
        where TLanes : unmanaged, ILanes<TLanes, double>
    {
        private const int Half = BlockLength / 2;
        private static readonly LaneFft<double> Fft = new(BlockLength / Lanes);
        private static readonly double[] Response = Transform();
        private readonly AlignedBuffer<double> samples = new(3 * Half), spectrum = new(2 * BlockLength),
            product = new(2 * BlockLength);

        private static int Lanes => Unsafe.SizeOf<TLanes>() / sizeof(double);

        public override void Reset() => samples.Span.Clear();

        [MethodImpl(Jit.Kernel)]
        public override void Process(Span<float> block)
        {
            samples.Part(2, Half).CopyTo(samples.Span);
            var narrow = MemoryMarshal.Cast<float, Vector<float>>(block[..BlockLength]);
            var wide = MemoryMarshal.Cast<double, Vector<double>>(samples.Span[Half..]);
            for (int v = 0; v < narrow.Length; v++)
                Vector.Widen(narrow[v], out wide[2 * v], out wide[2 * v + 1]);

            var fft = Fft;
            int half = fft.Length / 2;
            var input = MemoryMarshal.Cast<double, TLanes>(samples.Span);
            var data = MemoryMarshal.Cast<double, TLanes>(spectrum.Span);
            for (int n = 0; n < fft.Length; n++)
                (data[2 * n], data[2 * n + 1]) = (input[n], input[n + half]);
            fft.Forward(data);

            // Swapping the real and imaginary parts before and after turns the forward transform into the inverse.
            var swapped = MemoryMarshal.Cast<double, TLanes>(product.Span);
            Multiply(fft.Position, swapped);
            fft.Forward(swapped);
            for (int n = 0; n < half; n++)
            {
                int at = 2 * fft.Position[half + n];
                (data[n], data[half + n]) = (swapped[at + 1], swapped[at]);
            }

            wide = MemoryMarshal.Cast<double, Vector<double>>(spectrum.Span);
            for (int v = 0; v < narrow.Length; v++)
                narrow[v] = Vector.Narrow(wide[2 * v], wide[2 * v + 1]);
        }

        /// <summary>
        /// Per bin, the real then the imaginary spectra of the taps <c>h[Lanes·k + d]</c> for d from -Lanes to Lanes - 1.
        /// </summary>
        private static double[] Transform()
        {
            var response = new double[4 * BlockLength];
            for (int side = 0; side < 2; side++)
            {
                var data = new double[2 * BlockLength];
                for (int n = 0; n < EarResponse.Length; n++)
                {
                    int shifted = n + (1 - side) * Lanes;
                    data[shifted / Lanes * 2 * Lanes + shifted % Lanes] = EarResponse.Taps[n] / Fft.Length;
                }

                Fft.Forward(MemoryMarshal.Cast<double, TLanes>(data.AsSpan()));
                for (int row = 0; row < 2 * Fft.Length; row++)
                    data.AsSpan(row * Lanes, Lanes).CopyTo(response.AsSpan((2 * row + side) * Lanes));
            }

            return response;
        }

        [MethodImpl(Jit.Kernel)]
        private void Multiply(int[] position, Span<TLanes> swapped)
        {
            double[] response = Response;
            var input = spectrum.Span;
            for (int at = 0; at < position.Length; at++)
            {
                ref double x = ref input[2 * Lanes * at], h = ref response[4 * Lanes * at + Lanes];
                TLanes reRe = default, imIm = default, reIm = default, imRe = default;
                for (nint lane = 0; lane < Lanes; lane++)
                {
                    TLanes re = TLanes.All(Unsafe.Add(ref x, lane)), im = TLanes.All(Unsafe.Add(ref x, Lanes + lane));
                    TLanes hRe = TLanes.Load(ref Unsafe.Add(ref h, -lane)),
                        hIm = TLanes.Load(ref Unsafe.Add(ref h, 2 * Lanes - lane));
                    reRe = TLanes.MulAdd(re, hRe, reRe);
                    imIm = TLanes.MulAdd(im, hIm, imIm);
                    reIm = TLanes.MulAdd(re, hIm, reIm);
                    imRe = TLanes.MulAdd(im, hRe, imRe);
                }

                swapped[2 * position[at]] = reIm + imRe;
                swapped[2 * position[at] + 1] = reRe - imIm;
            }
        }
    }
}
