using BenchmarkDotNet.Attributes;

namespace AuditoryModel.Benchmarks;

/// <summary>What each stage costs per second of audio, on one thread.</summary>
public class StageBenchmarks
{
    private const int Seconds = 10;
    private readonly float[] samples = Noise.Samples(Seconds * 44_100), at48k = Noise.Samples(Seconds * 48_000);
    private readonly float[] chord = Sound.Of(Chord.Parse("C3 E4 G4 Bb4"), Timbre.Saw, Seconds).Signal.ToArray();
    private readonly float[] block = new float[Chain.BlockLength];
    private readonly EarFilter ear = EarFilter.Create(VectorWidths.Best);
    private readonly Chain bare = new(new(), new()), decimating = new(new(), new(Beats: CochleaSpectra.Window));

    private Sound Recording => Sound.Of(Signal.FromSamples(samples, 44_100));

    [Benchmark(Baseline = true, OperationsPerInvoke = Seconds)]
    public double WholeSc() => Models.SensoryConsonance.Measure(Recording);

    [Benchmark(OperationsPerInvoke = Seconds)]
    public double LevelAndSilence() => Recording.Seconds;

    [Benchmark(OperationsPerInvoke = Seconds)]
    public void ResampleFrom48k() => Drain(Signal.FromSamples(at48k, 48_000).Resample(44_100));

    [Benchmark(OperationsPerInvoke = Seconds)]
    public void SynthesiseSawFifth() => Drain(Sound.Of(Chord.FromHz(440, 660), Timbre.Saw, Seconds).Signal);

    [Benchmark(OperationsPerInvoke = Seconds)]
    public void Ear()
    {
        for (int start = 0; start + block.Length <= samples.Length; start += block.Length)
        {
            samples.AsSpan(start, block.Length).CopyTo(block);
            ear.Process(block);
        }
    }

    [Benchmark(OperationsPerInvoke = Seconds)]
    public void EarAndBank() => Feed(bare);

    [Benchmark(OperationsPerInvoke = Seconds)]
    public void EarBankAndDecimation() => Feed(decimating);

    [Benchmark(OperationsPerInvoke = Seconds)]
    public Pitch WholePitch() => Pitch.Of(Recording);

    [Benchmark(OperationsPerInvoke = Seconds)]
    public void WholeCochleagram() => Cochleagram.Of(Recording).Read((_, _) => { });

    [Benchmark(OperationsPerInvoke = Seconds)]
    public int WholeTrack() => Track.Of(Recording).Count();

    [Benchmark(OperationsPerInvoke = Seconds)]
    public double WholeRoughness() => Models.Roughness.Measure(Recording);

    [Benchmark(OperationsPerInvoke = Seconds)]
    public double WholePleasantness() => Models.Pleasantness.Measure(Sound.Of(Signal.FromSamples(chord, 44_100)));

    [Benchmark(OperationsPerInvoke = Seconds)]
    public int WholeNotes() => NoteFinder.Find(Sound.Of(Signal.FromSamples(chord, 44_100))).Count;

    private void Feed(Chain cochlea)
    {
        for (int start = 0; start + Chain.BlockLength <= samples.Length; start += Chain.BlockLength)
            cochlea.Feed(samples.AsSpan(start));
    }

    private void Drain(Signal signal)
    {
        using var reader = signal.Open();
        while (reader.Read(block) > 0)
            continue;
    }
}
