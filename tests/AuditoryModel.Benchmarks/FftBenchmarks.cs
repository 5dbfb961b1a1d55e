using BenchmarkDotNet.Attributes;
using FftFlat;

namespace AuditoryModel.Benchmarks;

/// <summary>The windowed spectrum of one frame of a track.</summary>
public class FftBenchmarks
{
    private const int Length = ModelFollower.Window;
    private static readonly double[] Window = Windows.Hann(Length);
    private readonly float[] frame = Noise.Samples(Length);
    private readonly double[] work = new double[Length + 2];
    private readonly RealFourierTransform library = new(Length);
    private readonly RealFft ours = new(Window, Length, Length / 2);

    [Benchmark(Baseline = true)]
    public void FftFlat()
    {
        for (int n = 0; n < Length; n++)
            work[n] = Window[n] * frame[n];
        library.Forward(work);
    }

    [Benchmark]
    public void Ours() => ours.Forward(frame);
}
