using BenchmarkDotNet.Attributes;

namespace AuditoryModel.Benchmarks;

/// <summary>One second of audio through CARFAC's 83 channels, to the hair cells' output.</summary>
public class CarfacBenchmarks
{
    private const int Block = 441;
    private readonly float[] noise = Noise.Samples(ModelRate.Hz);
    private readonly float[] silence = new float[ModelRate.Hz];
    private readonly float[] membrane = new float[Block * CarfacDesign.Channels];
    private readonly float[] activity = new float[Block * CarfacDesign.Channels];
    private readonly Dictionary<VectorWidth, CarfacStream> streams =
        Enum.GetValues<VectorWidth>().ToDictionary(width => width, width => new CarfacStream(width));

    [Benchmark]
    public void Bits512() => Run(VectorWidth.Bits512, noise, []);

    [Benchmark]
    public void Bits256() => Run(VectorWidth.Bits256, noise, []);

    [Benchmark(Baseline = true)]
    public void Bits128() => Run(VectorWidth.Bits128, noise, []);

    [Benchmark]
    public void WithMembrane() => Run(VectorWidths.Best, noise, membrane);

    [Benchmark]
    public void Silence() => Run(VectorWidths.Best, silence, []);

    private void Run(VectorWidth width, float[] samples, Span<float> motion)
    {
        var stream = streams[width];
        for (int start = 0; start < samples.Length; start += Block)
            stream.Process(samples.AsSpan(start, Block), motion, activity);
    }
}
