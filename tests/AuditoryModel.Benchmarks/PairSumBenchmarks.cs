using AuditoryModel.Tests;
using BenchmarkDotNet.Attributes;

namespace AuditoryModel.Benchmarks;

/// <summary>The 200 partials of a ten-note chord. Ours includes sorting and merging them.</summary>
public class PairSumBenchmarks
{
    private static readonly Sound Cluster = Sound.Of(
        Chord.Parse("131 165 196 233 262 294 330 370 392 440.5"), Timbre.Harmonics(20));
    private static readonly Partial[] Partials = [.. Cluster.Tones!.SelectMany(tone => tone.Partials)];

    [Params("sethares", "vassilakis", "hutchinson", "marjieh")]
    public string Model { get; set; } = "";

    [Benchmark(Baseline = true)]
    public double PlainLoop() => PlainPairSums.All[Model](Partials);

    [Benchmark]
    public double Ours() => Models.Find(Model).Measure(Cluster);
}
