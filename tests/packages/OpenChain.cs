// A user's program, built on the packed packages alone. It exits with 1 if any promise fails.
using System.Diagnostics;
using AuditoryModel;
using AuditoryModel.IO;

var fifth = Sound.Of(Chord.Parse("A4 E5"), Timbre.Saw);
var ear = new CochleaSettings { OuterEar = new Doubled(), Filterbank = new Borrowed(), HairCells = new Halved() };
var plain = Models.SensoryConsonance with { Cochlea = new() { OuterEar = OuterEar.None } };
Require(Math.Abs((plain with { Cochlea = ear }).Measure(fifth) - plain.Measure(fifth)) < 0.01, "three stages are replaced");

var info = new ModelInfo("partials", ModelFamily.PartialSum, Direction.Dissonant, "count", "fewer is simpler", "none");
var count = Model.OfSound(info, sound => Spectrum.Partials(sound).Count);
var sweep = new Sweep(440) { Timbre = Timbre.Sine, StepCents = 600 };
Require(Curve.Of(sweep, count)[0].Values.SequenceEqual([1, 2, 2]), "a new model gives a curve");
Require(Track.Of(sweep.SoundAt(600).AsRecording(), new() { Models = [count] }).All(frame => frame.Values[0] == 2), "and a track");
var corpus = SoundTable.Of([("triad", "C4 E4 G4")], new() { Timbre = Timbre.Sine });
Require(Batch.Run(corpus, "batch.csv", new([count], new Dictionary<string, string>()))[0].Values![0] == 3, "and a batch");

var hour = Sound.Of(Chord.Parse("A4 E5"), Timbre.Sine, seconds: 3600);
Require(hour.Seconds == 3600, "an hour is streamed");
foreach (var model in new Model[] { Models.SensoryConsonance, Models.Periodicity, Models.Pleasantness, Models.Hutchinson })
{
    using var stop = new CancellationTokenSource(TimeSpan.FromSeconds(0.3));
    var sinceStop = new Stopwatch();
    stop.Token.Register(sinceStop.Start);
    try
    {
        using (Cores.Watch(stop.Token, null))
            model.Measure(hour.AsRecording());
        Require(false, $"{model} is cancelled");
    }
    catch (OperationCanceledException)
    {
        Console.WriteLine($"an hour of {model} stopped in {sinceStop.Elapsed.TotalSeconds:F3} s");
    }
}

static void Require(bool holds, string promise)
{
    Console.WriteLine($"{(holds ? "kept" : "broken")}: {promise}");
    Environment.ExitCode |= holds ? 0 : 1;
}

internal sealed record Doubled : OuterEar
{
    public override StageProcessor Start() => samples =>
    {
        foreach (ref float sample in samples)
            sample *= 2;
    };
}

internal sealed record Borrowed : Filterbank
{
    public override FilterbankProcessor Start(IReadOnlyList<double> centresHz) => Gammatone.Start(centresHz);
}

internal sealed record Halved : HairCells
{
    public override StageProcessor Start(IReadOnlyList<double> centresHz) => Rectifier.Start(centresHz) + (samples =>
    {
        foreach (ref float sample in samples)
            sample /= 2;
    });
}
