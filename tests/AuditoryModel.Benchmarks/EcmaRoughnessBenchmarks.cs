using BenchmarkDotNet.Attributes;

namespace AuditoryModel.Benchmarks;

/// <summary>The roughness of ECMA-418-2 for each second of a noise that excites all 53 bands.</summary>
public class EcmaRoughnessBenchmarks
{
    private const int Seconds = 4;
    private readonly Sound noise = Sound.Of(Signal.FromSamples(Noise.Samples(Seconds * 48_000), 48_000));

    [Benchmark(OperationsPerInvoke = Seconds)]
    public double Bits512() => EcmaInput.Default.Steady(noise, VectorWidth.Bits512);

    [Benchmark(OperationsPerInvoke = Seconds)]
    public double Bits256() => EcmaInput.Default.Steady(noise, VectorWidth.Bits256);

    [Benchmark(Baseline = true, OperationsPerInvoke = Seconds)]
    public double Bits128() => EcmaInput.Default.Steady(noise, VectorWidth.Bits128);
}
