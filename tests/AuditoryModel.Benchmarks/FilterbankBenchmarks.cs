using BenchmarkDotNet.Attributes;
using NWaves.Filters.BiQuad;

namespace AuditoryModel.Benchmarks;

/// <summary>
/// One second of audio through 64 channels. Ours includes the rectifier and the low-pass; the baseline does not.
/// </summary>
public class FilterbankBenchmarks
{
    private const int Block = 256;
    private readonly float[] input = Noise.Samples(172 * Block), silence = new float[172 * Block];
    private readonly float[] output = new float[172 * Block];
    private readonly AlignedBuffer<float> tile = new(16 * Block);
    private readonly BiQuadFilter[][] cascades = [.. CochleaSettings.Default.CentresHz().Select(Cascade)];
    private readonly Dictionary<VectorWidth, GammatoneBank> banks =
        Enum.GetValues<VectorWidth>()
            .Select(width => new ChannelLayout(CochleaSettings.Default.CentresHz(), width))
            .ToDictionary(layout => layout.Width, layout => new GammatoneBank(GammatoneCoefficients.For(layout)));

    [Benchmark(Baseline = true)]
    public void NWavesBiquads()
    {
        foreach (var cascade in cascades)
        {
            BiQuadFilter a = cascade[0], b = cascade[1], c = cascade[2], d = cascade[3];
            for (int n = 0; n < input.Length; n++)
                output[n] = d.Process(c.Process(b.Process(a.Process(input[n]))));
        }
    }

    [Benchmark]
    public void Bits512() => Run(VectorWidth.Bits512, input);

    [Benchmark]
    public void Bits256() => Run(VectorWidth.Bits256, input);

    [Benchmark]
    public void Bits128() => Run(VectorWidth.Bits128, input);

    [Benchmark]
    public void Silence() => Run(VectorWidths.Best, silence);

    /// <summary>Slaney's four sections of a gammatone.</summary>
    private static BiQuadFilter[] Cascade(double hz)
    {
        double angle = 2 * Math.PI * hz / 44_100, radius = Math.Exp(-2 * Math.PI * 1.019 * CochleaSettings.ErbHz(hz) / 44_100);
        double[] spreads = [1 + Math.Sqrt(2), -1 - Math.Sqrt(2), Math.Sqrt(2) - 1, 1 - Math.Sqrt(2)];
        return Array.ConvertAll(spreads, spread => new BiQuadFilter(
            1, -radius * (Math.Cos(angle) + spread * Math.Sin(angle)), 0, 1, -2 * radius * Math.Cos(angle), radius * radius));
    }

    private void Run(VectorWidth width, float[] samples)
    {
        var bank = banks[width];
        for (int start = 0; start < samples.Length; start += Block)
        {
            for (int group = 0; group < 64 / (int)width; group++)
                bank.Process(group, samples.AsSpan(start, Block), tile.Span);
        }
    }
}
